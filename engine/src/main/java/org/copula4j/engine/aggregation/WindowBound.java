package org.copula4j.engine.aggregation;

import java.util.List;

/**
 * A bound that no rearrangement's least row sum can pass (the convolution bound of Blanchet, Lam,
 * Liu and Wang).
 *
 * <p>Set aside each column's top k<sub>j</sub> cells. At least m = n - &Sigma; k<sub>j</sub> rows
 * hold none of those, and in them a column's mean is at most that of its next m cells, its window.
 * So every choice of the k<sub>j</sub> gives a bound, and the search here only decides how tight it
 * is.
 */
final class WindowBound {
  private static final int BISECTIONS = 30;
  private static final double WIDTH_STEP = 1.05;

  /** A column that stands for several equal ones, with the running integral of its values. */
  static final class Column {
    private final double[] ends;
    private final double[] integral;
    private final int copies;

    Column(double[] ends, int copies) {
      this.ends = ends;
      this.copies = copies;
      this.integral = new double[ends.length];
      for (int k = 1; k < ends.length; k++) {
        // Where the next step is the smaller, the values bend down or jump, and lie above their
        // chord.
        double step = ends[k] - ends[k - 1];
        double next = k + 1 < ends.length ? ends[k + 1] - ends[k] : 0;
        integral[k] = integral[k - 1] + ends[k] - Math.min(step, next) / 2;
      }
    }

    private double mean(int skipped, int width) {
      int top = ends.length - 1 - skipped;
      return (integral[top] - integral[top - width]) / width;
    }

    /** Returns how far the window slides down before the values in it span no more than a range. */
    private int skippedFor(double range, int width) {
      int low = 0;
      for (int high = ends.length - 1 - width; low < high; ) {
        int middle = (low + high) >>> 1;
        int top = ends.length - 1 - middle;
        if (ends[top] - ends[top - width] > range) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  private WindowBound() {}

  /** Takes columns whose values ascend from 0 to at most 1. */
  static double of(List<Column> columns) {
    int cells = columns.get(0).ends.length - 1;
    double least = Double.POSITIVE_INFINITY;
    for (double step = 1; step < cells; step = Math.max(step + 1, step * WIDTH_STEP)) {
      for (int width : new int[] {(int) step, cells + 1 - (int) step}) {
        least =
            Math.min(
                least,
                Math.min(
                    shared(columns, width, cells - width), single(columns, width, cells - width)));
      }
    }
    return least;
  }

  /**
   * Shares out the cells so that all windows span the same range, which is best for falling
   * densities.
   */
  private static double shared(List<Column> columns, int width, int spare) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double range = (low + high) / 2;
      long skipped = 0;
      for (Column column : columns) {
        skipped += (long) column.copies * column.skippedFor(range, width);
      }
      low = skipped > spare ? range : low;
      high = skipped > spare ? high : range;
    }
    double sum = 0;
    int left = spare;
    for (Column column : columns) {
      left -= column.copies * column.skippedFor(high, width);
    }
    for (Column column : columns) {
      int skipped = column.skippedFor(high, width);
      int further =
          column.skippedFor(low, width) > skipped ? Math.min(Math.max(0, left), column.copies) : 0;
      left -= further;
      sum +=
          (column.copies - further) * column.mean(skipped, width)
              + (further == 0 ? 0 : further * column.mean(skipped + 1, width));
    }
    return left < 0 ? Double.POSITIVE_INFINITY : sum;
  }

  /** Gives all the cells to one column, which is best for rising densities. */
  private static double single(List<Column> columns, int width, int spare) {
    double sum = 0;
    double saving = 0;
    for (Column column : columns) {
      sum += column.copies * column.mean(0, width);
      saving = Math.max(saving, column.mean(0, width) - column.mean(spare, width));
    }
    return sum - saving;
  }
}
