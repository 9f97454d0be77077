package org.copula4j.kernels;

/** The scalar twin of {@link VectorTrigonometry}. */
final class Trigonometry {
  static final double LIMIT = 0x1p20;

  /** Adding this rounds to an integer and leaves it in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  static final double TWO_OVER_PI = 0x1.45f306dc9c883p-1;

  /** With the two rests, pi / 2 to 160 bits. */
  static final double HALF_PI = 0x1.921fb54442d18p0;

  static final double HALF_PI_REST = 0x1.1a62633145c07p-54;
  static final double HALF_PI_LAST = -0x1.f1976b7ed8fbcp-110;

  private Trigonometry() {}

  /** Computes sin(a + quarterTurns * pi / 2). */
  static void sin(double[] a, long quarterTurns, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double rounded = Math.fma(x, TWO_OVER_PI, ROUNDER);
      double k = rounded - ROUNDER;
      double r = Math.fma(k, -HALF_PI_LAST, Math.fma(k, -HALF_PI_REST, Math.fma(k, -HALF_PI, x)));
      double z = r * r;
      long sine =
          Double.doubleToRawLongBits(Math.fma(Polynomial.horner(Coefficients.SIN, z), z * r, r));
      long cosine =
          Double.doubleToRawLongBits(Math.fma(Polynomial.horner(Coefficients.COS, z), z, 1));
      long quadrant = Double.doubleToRawLongBits(rounded) + quarterTurns;
      long chosen = sine ^ ((sine ^ cosine) & -(quadrant & 1));
      out[i] =
          Math.abs(x) <= LIMIT
              ? Double.longBitsToDouble(chosen ^ (quadrant >>> 1 << 63))
              : Double.NaN;
    }
  }

  /** Above 1/2, asin x = pi / 2 - 2 asin(sqrt((1 - x) / 2)). */
  static void asin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = Math.abs(a[i]);
      double angle;
      if (x > 0.5) {
        double z = Math.fma(x, -0.5, 0.5);
        double s = Math.sqrt(z);
        double excess = Polynomial.horner(Coefficients.ASIN, z) * (z * s);
        angle = Math.fma(s, -2, HALF_PI) + Math.fma(excess, -2, HALF_PI_REST);
      } else {
        double z = x * x;
        angle = x + Polynomial.horner(Coefficients.ASIN, z) * (z * x);
      }
      out[i] = Math.copySign(angle, a[i]);
    }
  }
}
