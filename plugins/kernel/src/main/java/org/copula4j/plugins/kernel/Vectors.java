package org.copula4j.plugins.kernel;

/** The little linear algebra that the estimator needs. */
final class Vectors {
  private Vectors() {}

  /** Sums over the length of the second. */
  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < second.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  /** Adds over the length of the source. */
  static void addTo(double[] target, double factor, double[] source) {
    for (int k = 0; k < source.length; k++) {
      target[k] += factor * source[k];
    }
  }

  /**
   * Solves equations whose last column is the right side, and overwrites them. The matrix is
   * positive definite up to a scaling, so it needs no pivoting.
   */
  static double[] solve(double[][] system) {
    int size = system.length;
    for (int k = 0; k < size; k++) {
      for (int j = k + 1; j < size; j++) {
        addTo(system[j], -system[j][k] / system[k][k], system[k]);
      }
    }
    double[] x = new double[size];
    for (int k = size - 1; k >= 0; k--) {
      x[k] = (system[k][size] - dot(system[k], x)) / system[k][k];
    }
    return x;
  }
}
