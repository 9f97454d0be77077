package org.copula4j.plugins.plackett;

import org.copula4j.spi.Procedure;

/**
 * Takes u and p, and gives the conditional quantile in three loops that the JIT vectorises, where
 * the formula takes twenty. With a = p (1 - p) and q = 1 - 2p, it is the root (c - q d) / 2b of a
 * quadratic. For q &gt; 0 that cancels, so it is the product of the roots over the other root.
 */
record PlackettDraw(double theta) implements Procedure {
  /** Within this factor of 1, the tie break stays negligible. */
  static final double FARTHEST = 1e12;

  /** Decides for the first form where q is 0, and is lost beside any other q. */
  private static final double TIE_BREAK = 1e-100;

  @Override
  public double apply(double[] arguments) {
    double[] result = new double[1];
    applyToColumns(new double[][] {{arguments[0]}, {arguments[1]}}, result, 1);
    return result[0];
  }

  @Override
  public void applyToColumns(double[][] columns, double[] results, int rows) {
    double excess = (theta - 1) * (theta - 1);
    findD(columns[0], columns[1], 4 * theta * excess, theta * theta, results, rows);
    addC(columns[0], columns[1], theta * theta, theta, results, rows);
    takeRoot(columns[0], columns[1], excess, theta, results, rows);
  }

  private static void findD(
      double[] u, double[] p, double scale, double square, double[] out, int rows) {
    for (int i = 0; i < rows; i++) {
      out[i] = Math.sqrt(Math.fma(p[i] * (1 - p[i]) * scale, u[i] * (1 - u[i]), square));
    }
  }

  /** Turns d into (c + |q| d) / 2. */
  private static void addC(
      double[] u, double[] p, double square, double theta, double[] out, int rows) {
    double half = theta / 2;
    for (int i = 0; i < rows; i++) {
      double halfC = Math.fma(p[i] * (1 - p[i]), Math.fma(u[i], square, 1 - u[i]) - theta, half);
      out[i] = Math.fma(Math.abs(0.5 - p[i]), out[i], halfC);
    }
  }

  /** One of the two weights is 0 or negligible, which chooses the form without a branch. */
  private static void takeRoot(
      double[] u, double[] p, double excess, double theta, double[] out, int rows) {
    for (int i = 0; i < rows; i++) {
      double a = p[i] * (1 - p[i]);
      double q = 0.5 - p[i];
      double first = Math.abs(q) + q + TIE_BREAK;
      double second = Math.abs(q) - q;
      double rising = Math.fma(u[i], theta, 1 - u[i]);
      out[i] =
          Math.fma(first * a, rising * rising, second * out[i])
              / Math.fma(first, out[i], second * Math.fma(a, excess, theta));
    }
  }
}
