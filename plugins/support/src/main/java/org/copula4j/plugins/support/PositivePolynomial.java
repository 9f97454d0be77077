package org.copula4j.plugins.support;

import org.copula4j.spi.Real;

/**
 * A polynomial from the recurrence P(1) = x, P(k+1)[j] = keep(k, j) P(k)[j] + raise(k, j)
 * P(k)[j-1], whose factors are not negative. The derivatives of many inverse generators have this
 * form, which costs O(k) per point and cannot cancel.
 */
public final class PositivePolynomial {
  private static final int LARGEST_PLAIN_EXPONENT = 900;

  /** A factor of the recurrence. */
  @FunctionalInterface
  public interface Factor {
    /** Returns the factor for the power j in the step from order k. */
    double at(int k, int j);
  }

  // The coefficients grow like factorials, so each has an exponent of its own.
  private final double[] significands;
  private final int[] exponents;

  private PositivePolynomial(int order, Factor keep, Factor raise) {
    significands = new double[order + 1];
    exponents = new int[order + 1];
    significands[1] = 1;
    for (int k = 1; k < order; k++) {
      for (int j = k + 1; j >= 1; j--) {
        double kept = significands[j] * keep.at(k, j);
        double raised = significands[j - 1] * raise.at(k, j);
        int common =
            kept == 0
                ? exponents[j - 1]
                : raised == 0 ? exponents[j] : Math.max(exponents[j], exponents[j - 1]);
        double sum =
            Math.scalb(kept, exponents[j] - common) + Math.scalb(raised, exponents[j - 1] - common);
        int shift = sum == 0 ? 0 : Math.getExponent(sum);
        significands[j] = Math.scalb(sum, -shift);
        exponents[j] = common + shift;
      }
    }
  }

  /** Returns P(order). */
  public static PositivePolynomial of(int order, Factor keep, Factor raise) {
    return new PositivePolynomial(order, keep, raise);
  }

  /** Returns the P with P(z / (1 - z)) = the sum over n of n^(order - 1) z^n. */
  public static PositivePolynomial polylogarithm(int order) {
    return of(order, (k, j) -> j, (k, j) -> j - 1);
  }

  /** Returns the logarithm of the value at x &gt; 0. */
  public Real log(Real x) {
    int degree = significands.length - 1;
    int centre = exponents[1] / 2 + exponents[degree] / 2;
    Real sum = x.constant(0);
    for (int j = degree; j >= 1; j--) {
      int exponent = exponents[j] - centre;
      Real coefficient =
          Math.abs(exponent) <= LARGEST_PLAIN_EXPONENT
              ? x.constant(Math.scalb(significands[j], exponent))
              : x.constant(2).pow(exponent).times(significands[j]);
      sum = sum.plus(coefficient).times(x);
    }
    return sum.log().plus(x.constant(2).log().times(centre));
  }
}
