package org.copula4j.engine.fit.criteria;

import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Probabilities;

/**
 * The numbers of pairs in r x s equal cells ((i-1)/r, i/r] x ((j-1)/s, j/s], and Dobric and
 * Schmid's chi-square statistic for them. Ties move the edges; see {@link Strips}. Cells are listed
 * row by row. Immutable.
 */
public final class CellCounts {
  private static final int MOST_CELLS = 1_000_000;

  public final Strips first;
  public final Strips second;
  private final int rows;
  private final int columns;
  private final int size;
  private final boolean ranked;
  private final int[] counts;

  /** The grid's inner corners, as two columns. */
  private final double[][] corners;

  private CellCounts(PseudoObservations data, int firstCells, int secondCells) {
    this.first = new Strips(data, 0, firstCells);
    this.second = new Strips(data, 1, secondCells);
    this.rows = first.count();
    this.columns = second.count();
    this.size = data.size();
    this.ranked = data.isRanked();
    this.counts = new int[rows * columns];
    for (int i = 0; i < size; i++) {
      counts[first.ofRow[i] * columns + second.ofRow[i]]++;
    }
    this.corners = new double[2][(rows - 1) * (columns - 1)];
    for (int i = 1, next = 0; i < rows; i++) {
      for (int j = 1; j < columns; j++, next++) {
        corners[0][next] = first.edges[i];
        corners[1][next] = second.edges[j];
      }
    }
  }

  /** Counts the points rank / n, or the values themselves if their margins are known. */
  public static CellCounts of(PseudoObservations data, int rows, int columns) {
    requireGrid(rows, columns);
    if (data.dimension() != 2) {
      throw new CopulaException(
          "the chi-square statistic is for 2 columns, but the data has "
              + data.dimension()
              + "; choose two, or another method");
    }
    return new CellCounts(data, rows, columns);
  }

  public static void requireGrid(int rows, int columns) {
    if (rows < 2 || columns < 2 || (long) rows * columns > MOST_CELLS) {
      throw new CopulaException(
          "a grid needs at least 2 cells each way and at most a million in all, but is "
              + rows
              + "x"
              + columns);
    }
  }

  public int[] observed() {
    return counts.clone();
  }

  /** Returns n times each cell's probability. */
  public double[] expected(Model model) {
    double[] inner = new Probabilities(model).cdfProgram().evaluateColumns(corners)[0];
    double[] expected = new double[counts.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double upper = cdf(inner, i + 1, j + 1) - cdf(inner, i + 1, j);
        double lower = cdf(inner, i, j + 1) - cdf(inner, i, j);
        // Rounding can leave an empty cell a hair below 0.
        expected[i * columns + j] = size * Math.max(0, upper - lower);
      }
    }
    return expected;
  }

  private double cdf(double[] inner, int i, int j) {
    return i == 0 || j == 0 || i == rows || j == columns
        ? Math.min(first.edges[i], second.edges[j])
        : inner[(i - 1) * (columns - 1) + j - 1];
  }

  /** Returns the sum of (N - np)^2 / (np); it is infinite if a point is in an impossible cell. */
  public double statistic(Model model) {
    double[] expected = expected(model);
    double sum = 0;
    for (int cell = 0; cell < counts.length; cell++) {
      double miss = counts[cell] - expected[cell];
      sum += counts[cell] == 0 ? expected[cell] : miss * miss / expected[cell];
    }
    return sum;
  }

  /** Returns (r-1)(s-1) - k, or rs - 1 - k with known margins, for k fitted parameters. */
  public int degreesOfFreedom(int fitted) {
    return (ranked ? (rows - 1) * (columns - 1) : rows * columns - 1) - fitted;
  }
}
