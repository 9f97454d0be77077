package org.copula4j.engine.data.ranks;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The distinct values of a column in rising order, and the level of each row. Nobody changes its
 * arrays.
 */
public final class Levels {
  /** The level of a missing value. */
  public static final int NONE = -1;

  public final int[] ofRow;
  public final double[] values;

  /** Takes a column in which NaN is missing. */
  public Levels(double[] column) {
    double[] ranks = Arrays.stream(column).filter(value -> !Double.isNaN(value)).toArray();
    Ranks.replace(ranks, 1);
    // Rounding average ranks down keeps groups of ties apart.
    int[] numbers = new int[ranks.length + 2];
    for (double rank : ranks) {
      numbers[(int) rank + 1] = 1;
    }
    for (int rank = 1; rank < numbers.length; rank++) {
      numbers[rank] += numbers[rank - 1];
    }
    ofRow = new int[column.length];
    values = new double[numbers[numbers.length - 1]];
    for (int row = 0, next = 0; row < column.length; row++) {
      ofRow[row] = Double.isNaN(column[row]) ? NONE : numbers[(int) ranks[next++]];
      if (ofRow[row] != NONE) {
        values[ofRow[row]] = column[row];
      }
    }
  }

  public int count() {
    return values.length;
  }

  /** Returns, for each level, the sum of a number over its rows. */
  public double[] sums(IntToDoubleFunction term) {
    double[] sums = new double[count()];
    for (int row = 0; row < ofRow.length; row++) {
      if (ofRow[row] != NONE) {
        sums[ofRow[row]] += term.applyAsDouble(row);
      }
    }
    return sums;
  }

  /** Returns the sums of the first 0, 1, ..., n terms. */
  public static double[] runningSums(double[] terms) {
    double[] sums = new double[terms.length + 1];
    for (int i = 0; i < terms.length; i++) {
      sums[i + 1] = sums[i] + terms[i];
    }
    return sums;
  }

  /** Returns the rank / (n + 1) of each row as if repeated by its weight; 1/2 if it is missing. */
  public double[] averageRanks(IntToDoubleFunction weights) {
    double[] below = runningSums(sums(weights));
    double divisor = below[count()] + 1;
    return Arrays.stream(ofRow)
        .mapToDouble(l -> l == NONE ? 0.5 : (below[l] + below[l + 1] + 1) / 2 / divisor)
        .toArray();
  }
}
