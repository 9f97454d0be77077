package org.copula4j.plugins.support;

import org.apache.commons.math3.util.FastMath;

/** Sibuya's law, P(K &gt; k) = (1 - a)(1 - a/2)...(1 - a/k), inverted in constant time. */
final class Sibuya {
  private static final int TABULATED = 1024;

  private final double alpha;
  private final double[] survival = new double[TABULATED + 1];

  /** For each slice of the unit interval, the least value that a number in it can give. */
  private final int[] guide = new int[TABULATED];

  /** Beyond the table, ln P(K &gt; k) = this - a ln {@link #smoothed}(k), to 13 digits. */
  private final double logTailFactor;

  Sibuya(double alpha) {
    this.alpha = alpha;
    survival[0] = 1;
    for (int k = 1; k <= TABULATED; k++) {
      survival[k] = survival[k - 1] * ((k - alpha) / k);
    }
    int k = 1;
    for (int slice = TABULATED - 1; slice >= 0; slice--) {
      while (k < TABULATED && survival[k] >= (slice + 1.0) / TABULATED) {
        k++;
      }
      guide[slice] = k;
    }
    logTailFactor = FastMath.log(survival[TABULATED]) + alpha * FastMath.log(smoothed(TABULATED));
  }

  /** From the expansion of the ratio of gamma functions about its midpoint. */
  private double smoothed(double k) {
    double middle = k + (1 - alpha) / 2;
    return middle + (1 - alpha * alpha) / (24 * middle);
  }

  /** Returns the least k with P(K &gt; k) &lt; u, or infinity if no double holds it. */
  double quantile(double u) {
    if (u > survival[TABULATED]) {
      int k = guide[(int) (u * TABULATED)];
      while (survival[k] >= u) {
        k++;
      }
      return k;
    }
    double size = FastMath.exp(logFarQuantile(u));
    return Math.floor(size - (1 - alpha * alpha) / (24 * size) - (1 - alpha) / 2) + 1;
  }

  /** Returns the logarithm of a quantile that is too large for rounding to matter. */
  double logFarQuantile(double u) {
    return (logTailFactor - FastMath.log(u)) / alpha;
  }

  /** Returns ln P(K &ge; k), given k and, in case that is infinite, its logarithm. */
  double logReach(double k, double logK) {
    if (k <= TABULATED) {
      return FastMath.log(survival[(int) k - 1]);
    }
    return logTailFactor - alpha * (Double.isFinite(k) ? FastMath.log(smoothed(k - 1)) : logK);
  }
}
