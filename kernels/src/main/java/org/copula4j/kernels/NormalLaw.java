package org.copula4j.kernels;

import org.apache.commons.math3.special.Erf;

/** The standard normal law, one value at a time. */
public final class NormalLaw {
  private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

  private NormalLaw() {}

  /** Returns P(Z &lt; x). */
  public static double cdf(double x) {
    return x < -30 ? StrictMath.exp(logCdf(x)) : 0.5 * Erf.erfc(-x / Math.sqrt(2));
  }

  /** Returns the x with P(Z &lt; x) = p. */
  public static double quantile(double p) {
    if (p > 0.1 && p < 0.9) {
      return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }
    return p < 0.5 ? quantileOfLog(StrictMath.log(p)) : -quantileOfLog(StrictMath.log(1 - p));
  }

  /** Returns ln P(Z &lt; x). */
  public static double logCdf(double x) {
    if (x < -30) {
      double fraction = -x;
      for (int k = 12; k > 0; k--) {
        fraction = k / fraction - x;
      }
      return -0.5 * x * x - LOG_ROOT_TWO_PI - StrictMath.log(fraction);
    }
    return x > 0 ? StrictMath.log1p(-cdf(-x)) : StrictMath.log(cdf(x));
  }

  /** Returns the x with ln P(Z &lt; x) = logP. */
  public static double quantileOfLog(double logP) {
    if (logP > -2) {
      return -quantile(-StrictMath.expm1(logP));
    }
    double x = -Math.sqrt(-2 * logP);
    for (int i = 0; i < 8 && x > -1e9; i++) {
      double at = logCdf(x);
      x -= (at - logP) * (x < -1e3 ? -1 / x : StrictMath.exp(at + 0.5 * x * x + LOG_ROOT_TWO_PI));
    }
    return x;
  }
}
