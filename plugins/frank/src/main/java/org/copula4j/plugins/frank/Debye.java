package org.copula4j.plugins.frank;

/** The Debye functions D_n(x) = n / x^n times the integral of t^n / (e^t - 1) from 0 to x. */
final class Debye {
  private static final int SERIES_TERMS = 20;
  private static final double ZETA_2 = Math.PI * Math.PI / 6;
  private static final double ZETA_3 = 1.2020569031595942;

  private Debye() {}

  /**
   * Returns (D_n(x) - 1) / x + n / (2n + 2) for n = 1 or 2. This odd function is what is left
   * without the terms that cancel in Frank's tau and rho.
   */
  static double excess(int n, double x) {
    if (x < 0) {
      return -excess(n, -x);
    }
    return x < 2 ? series(n, x) : (fromInfinity(n, x) - 1) / x + n / (2.0 * n + 2);
  }

  /** Sums n B_2k x^(2k-1) / ((2k + n) (2k)!), with the Bernoulli numbers by their recurrence. */
  private static double series(int n, double x) {
    double[] scaled = new double[SERIES_TERMS + 1];
    scaled[1] = 1.0 / 12;
    double sum = 0;
    double power = x;
    for (int k = 1; k <= SERIES_TERMS; k++) {
      for (int j = 1; j < k; j++) {
        scaled[k] -= scaled[j] * scaled[k - j] / (2 * k + 1);
      }
      sum += n * scaled[k] * power / (2 * k + n);
      power *= x * x;
    }
    return sum;
  }

  private static double fromInfinity(int n, double x) {
    double integral = n == 1 ? ZETA_2 : 2 * ZETA_3;
    for (double k = 1; k * x < 50; k++) {
      double polynomial = n == 1 ? x + 1 / k : x * x + 2 * x / k + 2 / (k * k);
      integral -= StrictMath.exp(-k * x) * polynomial / k;
    }
    return n * integral / StrictMath.pow(x, n);
  }
}
