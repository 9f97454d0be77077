package org.copula4j.engine.data.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds rows that are not independent draws: trends and strong autocorrelation, as prices have.
 *
 * <p>A table that is sorted by one column has a trend in every column that depends on it, and is no
 * time series for that. There, only a column that wanders about its trend counts.
 */
public final class RowOrder {
  /** Two series this autocorrelated have a correlation whose variance is 1.4 times the usual. */
  private static final double STRONG = 0.4;

  private static final double FALSE_ALARMS = 1e-3;
  private static final int MOST_NAMES = 4;

  /** A column counts as sorted up to this share of steps back, as sorted groups of rows have. */
  private static final double OUT_OF_ORDER = 0.05;

  private final List<double[]> columns;

  /** The rows that differ from the one before. A run of equal rows is one row with a count. */
  private final int[] runs;

  /** The standard errors beyond which chance is ruled out in all columns together. */
  private final double critical;

  private RowOrder(List<double[]> columns) {
    this.columns = columns;
    this.runs =
        IntStream.range(0, columns.get(0).length).filter(this::differsFromPrevious).toArray();
    this.critical = Math.sqrt(2 * StrictMath.log(columns.size() / FALSE_ALARMS));
  }

  /**
   * Returns a warning if the rows depend on their order.
   *
   * @param columns values on the unit scale, with NaN where one is not known
   */
  public static Optional<String> warning(List<String> names, List<double[]> columns) {
    RowOrder order = new RowOrder(columns);
    OptionalInt key =
        IntStream.range(0, columns.size()).filter(j -> isSorted(columns.get(j))).findFirst();
    List<String> found =
        IntStream.range(0, columns.size())
            .filter(
                j ->
                    key.isPresent()
                        ? j != key.getAsInt()
                            && order.wanders(columns.get(j), columns.get(key.getAsInt()))
                        : order.isSerial(columns.get(j)))
            .mapToObj(j -> "'" + names.get(j) + "'")
            .toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the rows have a trend or strong autocorrelation in "
            + String.join(", ", found.subList(0, Math.min(MOST_NAMES, found.size())))
            + (found.size() > MOST_NAMES ? " and " + (found.size() - MOST_NAMES) + " more" : "")
            + ", so the dependence may be spurious, and standard errors and p-values are too small;"
            + " for prices use returns (--returns log), for other series differences or residuals");
  }

  private boolean differsFromPrevious(int row) {
    for (double[] column : columns) {
      if (row == 0 || Double.compare(column[row], column[row - 1]) != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSorted(double[] column) {
    int rises = 0;
    int falls = 0;
    double last = Double.NaN;
    for (double value : column) {
      rises += value > last ? 1 : 0;
      falls += value < last ? 1 : 0;
      last = Double.isNaN(value) ? last : value;
    }
    return Math.min(rises, falls) <= OUT_OF_ORDER * (rises + falls);
  }

  /** Merging runs makes discrete values alternate, so a pattern must show with and without it. */
  private boolean isSerial(double[] column) {
    Pattern whole = Pattern.of(Arrays.stream(column));
    double least = threshold(whole.size(), 1);
    if (!(Math.abs(whole.trend()) > least || Math.abs(whole.autocorrelation()) > least)) {
      return false;
    }
    Pattern merged = Pattern.of(Arrays.stream(runs).mapToDouble(row -> column[row]));
    double bound = threshold(merged.size(), 1);
    return bothExceed(whole.trend(), merged.trend(), bound)
        || bothExceed(whole.autocorrelation(), merged.autocorrelation(), bound);
  }

  private static boolean bothExceed(double a, double b, double bound) {
    return Math.min(a, b) > bound || Math.max(a, b) < -bound;
  }

  /**
   * About any smooth trend, a column's mean squared change over two rows is 1 + r times that over
   * one, where r is its autocorrelation. Rows of one key may be sorted further, and do not count.
   */
  private boolean wanders(double[] column, double[] key) {
    double near = 0;
    double far = 0;
    int count = 0;
    for (int i = 2; i < runs.length; i++) {
      double first = column[runs[i - 1]] - column[runs[i - 2]];
      double second = column[runs[i]] - column[runs[i - 1]];
      if (key[runs[i]] != key[runs[i - 1]]
          && key[runs[i - 1]] != key[runs[i - 2]]
          && !Double.isNaN(first + second)) {
        near += (first * first + second * second) / 2;
        far += (first + second) * (first + second);
        count++;
      }
    }
    return far / near - 1 > threshold(count, 2);
  }

  /** Takes the statistic's variance under independence, times the number of rows. */
  private double threshold(int rows, double variance) {
    return Math.max(STRONG, critical * Math.sqrt(variance / rows));
  }

  /** The correlations of a column's known values with their position and with their neighbour. */
  private record Pattern(int size, double trend, double autocorrelation) {
    static Pattern of(DoubleStream values) {
      double[] x = values.filter(value -> !Double.isNaN(value)).toArray();
      double n = x.length;
      double mean = 0;
      for (double value : x) {
        mean += value / n;
      }
      double squares = 0;
      double withPosition = 0;
      double withNeighbour = 0;
      for (int i = 0; i < x.length; i++) {
        double centred = x[i] - mean;
        squares += centred * centred;
        withPosition += centred * (i - (n - 1) / 2);
        withNeighbour += i == 0 ? 0 : centred * (x[i - 1] - mean);
      }
      return new Pattern(
          x.length,
          withPosition / Math.sqrt(squares * n * (n * n - 1) / 12),
          withNeighbour / squares);
    }
  }
}
