package org.copula4j.engine.gof.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.numerics.formula.Tolerance;

/**
 * The chi-square distance of the Rosenblatt transform from uniformity, summed over all pairs. With
 * ties a row is a box, and is shared out among the cells that it covers.
 */
public record RosenblattDistance(int rows, int columns) implements Statistic {
  /** Finding a cell takes few digits. */
  static final Tolerance CELL = Tolerance.logarithmic(1e-6);

  @Override
  public double of(PseudoObservations data, Model model, long seed) {
    if (data.isRanked()
        && IntStream.range(0, data.dimension()).anyMatch(j -> data.tiedShare(j) > 0)) {
      TiedTransform z = new TiedTransform(data, model);
      return ofBoxes(defined(z.low, data, model), defined(z.high, data, model));
    }
    double[][] u = new double[data.dimension()][];
    Arrays.setAll(u, data.points()::column);

    double[][] z = defined(new Rosenblatt(model).forwardColumns(u, CELL), data, model);
    return ofBoxes(z, z);
  }

  private static double[][] defined(double[][] z, PseudoObservations data, Model model) {
    for (double[] column : z) {
      for (int row = 0; row < column.length; row++) {
        if (!Double.isFinite(column[row])) {
          throw model.undefined("conditional distribution", data.points().row(row));
        }
      }
    }
    return z;
  }

  private double ofBoxes(double[][] low, double[][] high) {
    int n = low[0].length;
    double squares = 0;
    double pairs = 0;
    double[] counts = new double[rows * columns];
    for (int second = 1; second < low.length; second++) {
      for (int first = 0; first < second; first++, pairs++) {
        Arrays.fill(counts, 0);
        for (int i = 0; i < n; i++) {
          add(counts, low[first][i], high[first][i], low[second][i], high[second][i]);
        }
        for (double count : counts) {
          squares += count * count;
        }
      }
    }
    // Whole counts give exact sums, so equal statistics are exactly equal.
    return Math.max(0, squares * counts.length / n - pairs * n);
  }

  private void add(double[] counts, double left, double right, double bottom, double top) {
    int firstRow = cell(left, rows);
    int lastRow = Math.max(firstRow, cell(right, rows));
    int firstColumn = cell(bottom, columns);
    int lastColumn = Math.max(firstColumn, cell(top, columns));
    for (int i = firstRow; i <= lastRow; i++) {
      double across = firstRow == lastRow ? 1 : share(left * rows, right * rows, i);
      for (int j = firstColumn; j <= lastColumn; j++) {
        double up = firstColumn == lastColumn ? 1 : share(bottom * columns, top * columns, j);
        counts[i * columns + j] += across * up;
      }
    }
  }

  private static int cell(double z, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) Math.ceil(z * cells) - 1));
  }

  /** Returns the share of an interval that lies in (cell, cell + 1]. */
  private static double share(double from, double to, int cell) {
    return (Math.min(to, cell + 1) - Math.max(from, cell)) / (to - from);
  }

  @Override
  public List<String> notes(PseudoObservations data, Model model) {
    double[] expected = new double[rows * columns];
    Arrays.fill(expected, (double) data.size() / expected.length);
    return CellDistance.smallCounts(expected);
  }
}
