package org.copula4j.kernels;

/**
 * The scalar twin of {@link VectorLogarithm}. Each function writes its argument as 2^k (1 + f),
 * with 1 + f between sqrt(1/2) and sqrt(2), and then adds k ln 2 to ln(1 + f) = 2 atanh(f / (2 +
 * f)).
 */
final class Logarithm {
  /** Adding this to the bits of x leaves the exponent field of 2^k. */
  static final long ROUND_EXPONENT = 0x3ff0000000000000L - 0x3fe6a09e667f3bcdL;

  static final long EXPONENT_MASK = 0xfffL << 52;

  /** Subtracting the bits of 2^k from this gives 4 / 2^k, which is normal even for k = 1024. */
  static final long FOUR_OVER = 2048L << 52;

  // The JIT folds static final fields, but not array elements.
  static final double C0 = Coefficients.LOG[6];
  static final double C1 = Coefficients.LOG[5];
  static final double C2 = Coefficients.LOG[4];
  static final double C3 = Coefficients.LOG[3];
  static final double C4 = Coefficients.LOG[2];
  static final double C5 = Coefficients.LOG[1];
  static final double C6 = Coefficients.LOG[0];

  private Logarithm() {}

  /** Returns ln x for normal, finite x &gt; 0. */
  static double log(double x) {
    long power = power(x);
    return combine(fraction(x, power), exponent(power));
  }

  /** Works in place too. */
  static void log(double[] a, double[] out, int n) {
    double[] exponents = Scratch.ELEMENTARY.column(n);
    for (int i = 0; i < n; i++) {
      double x = a[i];
      long power = power(x);
      exponents[i] = exponent(power);
      out[i] = x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE ? fraction(x, power) : Double.NaN;
    }
    combine(exponents, out, n);
  }

  /** Works in place too. */
  static void log1p(double[] a, double[] out, int n) {
    double[] exponents = Scratch.ELEMENTARY.column(n);
    for (int i = 0; i < n; i++) {
      double x = a[i];
      long power = power(x + 1);
      double inverse = inverse(power);
      exponents[i] = exponent(power);
      // f comes from x itself, since 1 + x has lost x's low bits.
      out[i] = x > -1 && x <= Double.MAX_VALUE ? Math.fma(x, inverse, inverse - 1) : Double.NaN;
    }
    combine(exponents, out, n);
  }

  static void log1mexp(double[] a, double[] out, int n) {
    double[] exponents = Scratch.ELEMENTARY.column(n);
    Exponential.remainders(a, -1, out, n);
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double scale = Exponential.scale(-x);
      double minusQ = -out[i];
      long power = power(Math.fma(scale, minusQ, 1 - scale));
      double inverse = inverse(power);
      double ratio = scale * inverse;
      // Grouped so that the head is exact both when e^-x is tiny and when it is near 1.
      double head = x < 0x1p-10 ? -1 : (inverse - 1) - ratio;
      if (x >= Double.MIN_NORMAL && x <= Exponential.LIMIT) {
        exponents[i] = exponent(power);
        out[i] = Math.fma(ratio, minusQ, head);
      } else {
        exponents[i] = 0;
        out[i] = Double.NaN;
      }
    }
    combine(exponents, out, n);
  }

  private static long power(double x) {
    return (Double.doubleToRawLongBits(x) + ROUND_EXPONENT) & EXPONENT_MASK;
  }

  private static double exponent(long power) {
    return (int) (power >>> 52) - 1023;
  }

  private static double inverse(long power) {
    return Double.longBitsToDouble(FOUR_OVER - power) * 0.25;
  }

  private static double fraction(double x, long power) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) - power + RandomStream.ONE_BITS)
        - 1;
  }

  /** Kept free of branches and bit casts, so that the JIT can vectorise it. */
  private static void combine(double[] exponents, double[] fractions, int n) {
    for (int i = 0; i < n; i++) {
      fractions[i] = combine(fractions[i], exponents[i]);
    }
  }

  private static double combine(double f, double k) {
    double s = f / (f + 2);
    double z = s * s;
    double series = Math.fma(Math.fma(Math.fma(C6, z, C5), z, C4), z, C3);
    series = Math.fma(Math.fma(Math.fma(series, z, C2), z, C1), z, C0);
    // As 2s = f - s f, the rounding error of s reaches only a small correction to f.
    double correction = Math.fma(s, Math.fma(series, z, f * -1), k * Exponential.LN2_REST);
    return Math.fma(k, Exponential.LN2, f + correction);
  }
}
