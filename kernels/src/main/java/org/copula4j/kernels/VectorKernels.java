package org.copula4j.kernels;

/**
 * The kernels on the Vector API. Whatever branches on the data is here, outside the vector loops,
 * and range checks see whole vectors only, so that padding cannot trip them.
 */
final class VectorKernels extends ComposedKernels {
  private VectorKernels() {}

  /** Returns the vector kernels, or the scalar ones if this machine's vectors do not suit. */
  static ComposedKernels ifSupported() {
    return Species.WIDTH >= 2 && Species.WIDTH <= LANES
        ? new VectorKernels()
        : ScalarKernels.INSTANCE;
  }

  @Override
  public String toString() {
    return "SIMD, " + Species.WIDTH + " lanes";
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.multiply(a, b, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = a[i] * b[i];
    }
    RangeGuard.product(a, b, 0, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.divide(a, b, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = a[i] / b[i];
    }
    RangeGuard.quotient(a, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void divide(double numerator, double[] a, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.divide(numerator, a, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = numerator / a[i];
    }
    RangeGuard.quotient(numerator, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void affine(double[] a, double scale, double shift, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.affine(a, scale, shift, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = Math.fma(a[i], scale, shift);
    }
    RangeGuard.product(a, scale, shift, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void scaleAdd(double[] a, double scale, double[] c, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.scaleAdd(a, scale, c, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = Math.fma(a[i], scale, c[i]);
    }
    RangeGuard.product(a, scale, c, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.multiplyAdd(a, b, c, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = Math.fma(a[i], b[i], c[i]);
    }
    RangeGuard.product(a, b, c, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double shift, double[] out, int n) {
    int whole = n & -Species.WIDTH;
    long moderate = VectorArithmetic.multiplyAdd(a, b, shift, out, whole);
    for (int i = whole; i < n; i++) {
      out[i] = Math.fma(a[i], b[i], shift);
    }
    RangeGuard.product(a, b, shift, out, RangeGuard.firstSuspect(moderate, whole), n);
  }

  @Override
  public void select(
      double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n) {
    VectorArithmetic.select(a, b, below, otherwise, out, n);
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    VectorExponential.exp(a, out, n);
  }

  @Override
  public void expm1(double[] a, double[] out, int n) {
    VectorExponential.expm1(a, out, n);
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    VectorLogarithm.log(a, Scratch.ELEMENTARY.column(n), out, n);
  }

  @Override
  public void log1p(double[] a, double[] out, int n) {
    VectorLogarithm.log1p(a, Scratch.ELEMENTARY.column(n), out, n);
  }

  @Override
  public void log1mexp(double[] a, double[] out, int n) {
    VectorLogarithm.log1mexp(a, Scratch.ELEMENTARY.column(n), out, n);
  }

  @Override
  public void sin(double[] a, double[] out, int n) {
    VectorTrigonometry.sin(a, 0, out, n);
  }

  @Override
  public void cos(double[] a, double[] out, int n) {
    VectorTrigonometry.sin(a, 1, out, n);
  }

  @Override
  public void asin(double[] a, double[] out, int n) {
    VectorTrigonometry.asin(a, out, n);
  }

  @Override
  public void uniform(RandomStream stream, double[] out, int n) {
    VectorRandom.uniform(stream.state, out, n);
  }

  @Override
  public boolean allWithin(double[] a, double low, double high, int n) {
    int whole = n & -Species.WIDTH;
    long doubt =
        VectorArithmetic.outside(
            a, Math.max(low, -RangeGuard.LARGEST), Math.min(high, RangeGuard.LARGEST), whole);
    return ScalarKernels.allWithin(a, low, high, whole & ~(int) (doubt >> 63), n);
  }

  @Override
  void polynomialPass(double[] c, int k, double[] a, double[] sums, int n) {
    VectorArithmetic.polynomialPass(c, k, a, sums, n);
  }
}
