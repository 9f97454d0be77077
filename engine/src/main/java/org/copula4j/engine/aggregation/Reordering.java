package org.copula4j.engine.aggregation;

import java.util.Arrays;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * Gives columns that were simulated apart the dependence of a copula, and keeps every value: each
 * column takes the ranks of a sample of the model. This is Iman and Conover's method (1982), for
 * any copula.
 */
public final class Reordering {
  private Reordering() {}

  /** Returns the columns, each in the order of the ranks of {@code copula.sample(rows, seed)}. */
  public static Sample of(Sample columns, Copula copula, long seed) {
    return of(columns, copula.simulation(seed), Execution.parallel());
  }

  /**
   * Returns the columns, each in the order of the ranks of a simulation's first rows.
   *
   * @throws CopulaException if the dimensions differ, or a value is NaN
   */
  public static Sample of(Sample columns, Simulation ranks, Execution execution) {
    int n = columns.size();
    if (columns.dimension() != ranks.dimension()) {
      throw new CopulaException(
          "the model has "
              + ranks.dimension()
              + " variables, but there are "
              + columns.dimension()
              + " columns");
    }
    Sample draws = ranks.take(n, execution);
    Sample.Builder result = Sample.builder(n, columns.dimension());
    Tasks.inOrder(
        execution,
        columns.dimension(),
        task -> {
          int j = (int) task;
          result.set(j, 0, inOrderOf(draws.column(j), sorted(columns, j)), n);
          return j;
        },
        j -> {});
    return result.build();
  }

  private static double[] sorted(Sample columns, int j) {
    double[] values = columns.column(j);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw new CopulaException(
            "row "
                + (row + 1)
                + " of column "
                + (j + 1)
                + " is missing; every column needs the same number of values");
      }
    }
    Arrays.sort(values);
    return values;
  }

  /** Overwrites each draw with the value of its rank. Equal draws take successive ranks. */
  private static double[] inOrderOf(double[] draws, double[] values) {
    double[] ascending = draws.clone();
    Arrays.sort(ascending);
    int[] taken = new int[draws.length];
    for (int row = 0; row < draws.length; row++) {
      int rank = Arrays.binarySearch(ascending, draws[row]);
      while (rank > 0 && ascending[rank - 1] == draws[row]) {
        rank--;
      }
      draws[row] = values[rank + taken[rank]++];
    }
    return draws;
  }
}
