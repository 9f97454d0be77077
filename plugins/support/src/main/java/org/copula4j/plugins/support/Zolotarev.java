package org.copula4j.plugins.support;

import org.apache.commons.math3.util.FastMath;

/**
 * The logarithm of R(x) = s(a x)^a s((1 - a) x)^(1 - a) / s(x), with s(x) = sin(pi x) / (pi x):
 * Zolotarev's function, scaled to start at 1. It is convex, and rises without bound on [0, 1).
 */
final class Zolotarev {
  private static final int SLICES = 16;

  /** For x in each sixteenth, the terms of the series that give all digits. */
  private static final int[] TERMS = {7, 9, 11, 14, 16, 19, 22, 26, 31, 38};

  private final double index;

  /** Of x^2n: zeta(2n) / n times 1 - a^(2n + 1) - (1 - a)^(2n + 1), which is positive. */
  private final double[] coefficients = new double[TERMS[TERMS.length - 1] + 1];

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
    int slice = (int) (x * SLICES);
    if (slice < TERMS.length) {
      double square = x * x;
      double sum = 0;
      for (int n = TERMS[slice]; n >= 1; n--) {
        sum = Math.fma(sum, square, coefficients[n]);
      }
      return sum * square;
    }
    double whole = FastMath.sin(Math.PI * (1 - x));
    double part = FastMath.sin(Math.PI * index * x);
    // sin((1 - a) pi x) / sin(pi x) - 1, by the addition theorem, keeps its digits for a tiny a.
    double excess =
        part * (Math.sqrt(1 - whole * whole) / whole - part / (1 + Math.sqrt(1 - part * part)));
    return index * FastMath.log(part / (index * whole))
        + (1 - index) * (FastMath.log1p(excess) - logComplement);
  }
}
