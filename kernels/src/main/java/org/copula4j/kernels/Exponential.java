package org.copula4j.kernels;

/**
 * The scalar twin of {@link VectorExponential}: e^x = 2^k (1 + q), with q = e^r - 1, r = x - k ln
 * 2.
 *
 * <p>The loop that finds q is free of branches and bit casts, so the JIT can vectorise it.
 */
final class Exponential {
  /** Beyond this magnitude e^x is out of range. */
  static final double LIMIT = 693.1471805599452;

  /** Adding this rounds to an integer k and leaves the exponent field of 2^k in the low bits. */
  static final double ROUNDER = 0x1.8p52 + 1023;

  static final double LOG2_E = 0x1.71547652b82fep0;
  static final double LN2 = 0x1.62e42fefa39efp-1;
  static final double LN2_REST = 0x1.abc9e3b39803fp-56;

  // The JIT folds static final fields, but not array elements.
  static final double C0 = Coefficients.EXP[9];
  static final double C1 = Coefficients.EXP[8];
  static final double C2 = Coefficients.EXP[7];
  static final double C3 = Coefficients.EXP[6];
  static final double C4 = Coefficients.EXP[5];
  static final double C5 = Coefficients.EXP[4];
  static final double C6 = Coefficients.EXP[3];
  static final double C7 = Coefficients.EXP[2];
  static final double C8 = Coefficients.EXP[1];
  static final double C9 = Coefficients.EXP[0];

  private Exponential() {}

  static void exp(double[] a, double[] out, int n) {
    remainders(a, 1, out, n);
    for (int i = 0; i < n; i++) {
      double x = a[i];
      if (Math.abs(x) <= LIMIT) {
        double scale = scale(x);
        out[i] = Math.fma(scale, out[i], scale);
      } else {
        out[i] = x == Double.NEGATIVE_INFINITY ? 0 : Double.NaN;
      }
    }
  }

  static void expm1(double[] a, double[] out, int n) {
    remainders(a, 1, out, n);
    for (int i = 0; i < n; i++) {
      double x = a[i];
      if (Math.abs(x) <= LIMIT) {
        double scale = scale(x);
        out[i] = Math.fma(scale, out[i], scale - 1);
      } else {
        out[i] = x < 0 ? -1 : Double.NaN;
      }
    }
  }

  /** Returns 2^k for |x| up to the limit. */
  static double scale(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(Math.fma(x, LOG2_E, ROUNDER)) << 52);
  }

  /** Computes q for x = sign * a. */
  static void remainders(double[] a, double sign, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i] * sign;
      double k = Math.fma(x, LOG2_E, ROUNDER) - ROUNDER;
      double r = Math.fma(k, -LN2_REST, Math.fma(k, -LN2, x));
      double r2 = r * r;
      double odd = Math.fma(Math.fma(Math.fma(Math.fma(C9, r2, C7), r2, C5), r2, C3), r2, C1);
      double even = Math.fma(Math.fma(Math.fma(Math.fma(C8, r2, C6), r2, C4), r2, C2), r2, C0);
      out[i] = Math.fma(Math.fma(odd, r, even), r2, r);
    }
  }
}
