package org.copula4j.engine.fit.criteria;

import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.CellLaw;

/**
 * The numbers of pairs in r x s equal cells ((i-1)/r, i/r] x ((j-1)/s, j/s], and Dobric and
 * Schmid's chi-square statistic for them. Ties move the edges; see {@link GridAxis}. Cells are
 * listed row by row. Immutable.
 */
public final class CellCounts {
  private static final int MOST_CELLS = 1_000_000;

  public final GridAxis first;
  public final GridAxis second;
  private final int rows;
  private final int columns;
  private final double size;
  private final boolean ranked;
  private final double[] counts;

  private CellCounts(PseudoObservations data, int firstCells, int secondCells) {
    this.first = new GridAxis(data, 0, firstCells);
    this.second = new GridAxis(data, 1, secondCells);
    this.rows = first.count();
    this.columns = second.count();
    this.size = data.totalWeight();
    this.ranked = data.isRanked();
    this.counts = new double[rows * columns];
    for (int i = 0; i < data.size(); i++) {
      counts[first.ofRow[i] * columns + second.ofRow[i]] += data.weight(i);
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
    } else if (!data.isComplete()) {
      throw new CopulaException(
          "minimum chi-square counts the rows in each cell, but a row with a censored or missing value lies in no one cell; use the method interval");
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

  /** Returns n times each cell's probability. */
  public double[] expected(Model model) {
    return MathArrays.scale(size, new CellLaw(model, 0, 1).over(first.edges, second.edges));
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
