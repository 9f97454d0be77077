package org.copula4j.kernels;

/** The kernels without the Vector API. */
final class ScalarKernels extends ComposedKernels {
  static final ComposedKernels INSTANCE = new ScalarKernels();

  private ScalarKernels() {}

  @Override
  public String toString() {
    return "scalar";
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
    RangeGuard.product(a, b, 0, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
    RangeGuard.quotient(a, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void divide(double numerator, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = numerator / a[i];
    }
    RangeGuard.quotient(numerator, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void affine(double[] a, double scale, double shift, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.fma(a[i], scale, shift);
    }
    RangeGuard.product(a, scale, shift, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void scaleAdd(double[] a, double scale, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.fma(a[i], scale, c[i]);
    }
    RangeGuard.product(a, scale, c, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.fma(a[i], b[i], c[i]);
    }
    RangeGuard.product(a, b, c, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double shift, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.fma(a[i], b[i], shift);
    }
    RangeGuard.product(a, b, shift, out, RangeGuard.firstSuspect(out, n), n);
  }

  @Override
  public void select(
      double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double y = b[i];
      // A choice between integers compiles to a conditional move, which cannot be mispredicted.
      long ifBelow = Double.doubleToRawLongBits(below[i]);
      long ifNot = Double.doubleToRawLongBits(otherwise[i]);
      double chosen = Double.longBitsToDouble(x < y ? ifBelow : ifNot);
      out[i] = Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : chosen;
    }
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    Exponential.exp(a, out, n);
  }

  @Override
  public void expm1(double[] a, double[] out, int n) {
    Exponential.expm1(a, out, n);
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    Logarithm.log(a, out, n);
  }

  @Override
  public void log1p(double[] a, double[] out, int n) {
    Logarithm.log1p(a, out, n);
  }

  @Override
  public void log1mexp(double[] a, double[] out, int n) {
    Logarithm.log1mexp(a, out, n);
  }

  @Override
  public void sin(double[] a, double[] out, int n) {
    Trigonometry.sin(a, 0, out, n);
  }

  @Override
  public void cos(double[] a, double[] out, int n) {
    Trigonometry.sin(a, 1, out, n);
  }

  @Override
  public void asin(double[] a, double[] out, int n) {
    Trigonometry.asin(a, out, n);
  }

  @Override
  public void uniform(RandomStream stream, double[] out, int n) {
    stream.fill(out, n);
  }

  @Override
  public boolean allWithin(double[] a, double low, double high, int n) {
    return allWithin(a, low, high, 0, n);
  }

  static boolean allWithin(double[] a, double low, double high, int from, int n) {
    for (int i = from; i < n; i++) {
      if (!(a[i] >= low && a[i] <= high)) {
        return false;
      }
    }
    return true;
  }

  @Override
  void polynomialPass(double[] c, int k, double[] a, double[] sums, int n) {
    Polynomial.pass(c, k, a, sums, n);
  }
}
