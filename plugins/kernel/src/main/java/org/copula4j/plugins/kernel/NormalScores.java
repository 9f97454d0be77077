package org.copula4j.plugins.kernel;

/** The Gaussian copula on a lattice, from which the local fits start. */
final class NormalScores {
  private static final int MOST_ROUNDS = 60;
  private static final double SETTLED = 2e-3;

  private NormalScores() {}

  /**
   * Returns the correlation of the scores; where values cover several cells, by the EM algorithm.
   */
  static double correlation(Lattice lattice) {
    double rho = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double next = correlation(lattice, lattice.counts(density(lattice, rho)));
      if (lattice.isExact() || Math.abs(next - rho) < SETTLED * (1 - rho * rho)) {
        return next;
      }
      rho = next;
    }
    return rho;
  }

  private static double correlation(Lattice lattice, double[][] counts) {
    // One observation at independence, and the cells' own width, keep the result off -1 and 1.
    double products = 0;
    double squares = 1 + lattice.totalWeight * lattice.spacing * lattice.spacing / 12;
    for (int i = 0; i < lattice.size; i++) {
      for (int j = 0; j < lattice.size; j++) {
        double x = lattice.score(i);
        double y = lattice.score(j);
        products += counts[i][j] * x * y;
        squares += counts[i][j] * (x * x + y * y) / 2;
      }
    }
    return products / squares;
  }

  static double[][] density(Lattice lattice, double rho) {
    int size = lattice.size;
    double[] along = new double[2 * size - 1];
    double[] across = new double[2 * size - 1];
    for (int k = 0; k < along.length; k++) {
      double offset = (k - (size - 1)) * lattice.spacing;
      along[k] = StrictMath.exp(offset * offset / 4 * rho / (1 + rho)) / Math.sqrt(1 - rho * rho);
      across[k] = StrictMath.exp(-offset * offset / 4 * rho / (1 - rho));
    }
    double[][] density = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        density[i][j] = along[i + j] * across[i - j + size - 1];
      }
    }
    return density;
  }
}
