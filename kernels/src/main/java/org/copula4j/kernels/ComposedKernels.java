package org.copula4j.kernels;

import java.util.Arrays;

/**
 * The kernels that need no twin. They are built from the others and from plain loops, which the JIT
 * vectorises without changing their bits.
 *
 * <p>Inside this package, log and log1p may also be run in place.
 */
abstract class ComposedKernels implements Kernels {
  /** See {@link Polynomial#pass}. */
  abstract void polynomialPass(double[] c, int k, double[] a, double[] sums, int n);

  final void evaluate(Polynomial polynomial, double[] a, double[] out, int n) {
    Arrays.fill(out, 0, Scratch.padded(n), 0);
    for (int k = 0; k < polynomial.coefficients.length; k += Polynomial.PASS) {
      polynomialPass(polynomial.coefficients, k, a, out, n);
    }
  }

  @Override
  public final void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  @Override
  public final void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  @Override
  public final void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double root = Math.sqrt(a[i]);
      out[i] = Math.fma(root, 0, root); // NaN if infinite.
    }
  }

  @Override
  public final void floor(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double floor = Math.floor(a[i]);
      out[i] = Math.fma(floor, 0, floor); // NaN if infinite.
    }
  }

  @Override
  public final void normalCdf(double[] a, double[] out, int n) {
    NormalColumns.cdf(this, a, out, n);
  }

  @Override
  public final void normalQuantile(double[] a, double[] out, int n) {
    NormalColumns.quantile(this, a, out, n);
  }

  @Override
  public final void studentCdf(StudentLaw law, double[] a, double[] out, int n) {
    law.cdfColumns().apply(this, a, out, n);
  }

  @Override
  public final void studentQuantile(StudentLaw law, double[] a, double[] out, int n) {
    law.quantileColumns().apply(this, a, out, n);
  }

  @Override
  public final void gamma(RandomStream stream, double shape, double[] out, int n) {
    GammaDraws.draw(this, stream, shape, out, n);
  }

  @Override
  public final double sum(double[] a, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int whole = n & -8;
    for (int i = 0; i < whole; i += 8) {
      s0 += a[i] + a[i + 4];
      s1 += a[i + 1] + a[i + 5];
      s2 += a[i + 2] + a[i + 6];
      s3 += a[i + 3] + a[i + 7];
    }
    for (int i = whole; i < n; i++) {
      s0 += a[i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
