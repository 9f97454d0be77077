package org.copula4j.plugins.support;

import org.apache.commons.math3.util.FastMath;

/**
 * The logarithm of R(x) = s(a x)^a s((1 - a) x)^(1 - a) / s(x), with s(x) = sin(pi x) / (pi x):
 * Zolotarev's function, scaled to start at 1. It is convex, and rises without bound on [0, 1).
 */
final class Zolotarev {
  /** Below this x the series serves, and this many of its terms give all digits. */
  private static final double NEAR = 0.7;

  private static final int TERMS = 48;

  private final double index;

  /** Of x^2n: zeta(2n) / n times 1 - a^(2n + 1) - (1 - a)^(2n + 1), which is positive. */
  private final double[] coefficients = new double[TERMS + 1];

  private final double logComplement;

  Zolotarev(double alpha) {
    index = Math.min(alpha, 1 - alpha);
    logComplement = FastMath.log1p(-index);
    double[] zeta = new double[coefficients.length];
    zeta[1] = Math.PI * Math.PI / 6;
    for (int n = 1; n < zeta.length; n++) {
      for (int k = 1; k < n; k++) {
        zeta[n] += zeta[k] * zeta[n - k] / (n + 0.5);
      }
      int odd = 2 * n + 1;
      coefficients[n] =
          zeta[n] / n * (-FastMath.expm1(odd * logComplement) - FastMath.pow(index, odd));
    }
  }

  double logAt(double x) {
    return x < NEAR ? series(x * x) : fromSines(x);
  }

  /** Four sums run side by side, so that no step waits for the one before. */
  private double series(double y) {
    double fourth = y * y * (y * y);
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int n = TERMS; n > 0; n -= 4) {
      a = Math.fma(a, fourth, coefficients[n - 3]);
      b = Math.fma(b, fourth, coefficients[n - 2]);
      c = Math.fma(c, fourth, coefficients[n - 1]);
      d = Math.fma(d, fourth, coefficients[n]);
    }
    return y * (a + y * b + y * y * (c + y * d));
  }

  private double fromSines(double x) {
    double whole = FastMath.sin(Math.PI * (1 - x));
    double part = FastMath.sin(Math.PI * index * x);
    // sin((1 - a) pi x) / sin(pi x) - 1, by the addition theorem, keeps its digits for a tiny a.
    double excess =
        part * (Math.sqrt(1 - whole * whole) / whole - part / (1 + Math.sqrt(1 - part * part)));
    return index * FastMath.log(part / (index * whole))
        + (1 - index) * (FastMath.log1p(excess) - logComplement);
  }
}
