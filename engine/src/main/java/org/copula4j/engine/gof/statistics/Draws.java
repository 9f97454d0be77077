package org.copula4j.engine.gof.statistics;

import org.copula4j.api.Execution;
import org.copula4j.api.Simulation;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.kernels.RandomStream;

/** Simulated data. */
public final class Draws {
  private Draws() {}

  /** Returns the seed of one of many independent parts of a piece of work. */
  public static long seed(long seed, long part) {
    return RandomStream.of(seed, part).nextLong();
  }

  public static PseudoObservations of(Simulation simulation, int rows, boolean ranked) {
    return builder().uniform(!ranked).build(simulation.take(rows, Execution.sequential()));
  }

  /**
   * Returns ranks in which the k-th least of a column has the k-th rank of a pattern, so that they
   * are tied just as the data is.
   */
  public static PseudoObservations tied(PseudoObservations untied, double[][] patterns) {
    double[][] columns = new double[patterns.length][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = untied.ranks(j);
      for (int row = 0; row < columns[j].length; row++) {
        columns[j][row] = patterns[j][(int) columns[j][row] - 1];
      }
    }
    return builder().buildFromColumns(columns);
  }

  private static PseudoObservations.Builder builder() {
    return PseudoObservations.builder().allowPerfectDependence();
  }
}
