package org.copula4j.kernels;

import org.jspecify.annotations.Nullable;

/**
 * Sends each kernel to its scalar twin until the vector one is warm.
 *
 * <p>Threads share the routes and counts without locks. That is harmless: the twins have no state
 * and give the same bits, and a lost count only delays a switch.
 */
@SuppressWarnings("EnumOrdinal") // An array index is the cheapest look-up.
final class AdaptiveKernels extends ComposedKernels {
  /** Null while a kernel's work is being counted. */
  private final @Nullable ComposedKernels[] routes = new ComposedKernels[Kernel.values().length];

  private final long[] valuesDone = new long[routes.length];
  private final WarmUp warmUp = new WarmUp(this);

  void setRoute(Kernel kernel, ComposedKernels implementation) {
    routes[kernel.ordinal()] = implementation;
  }

  /** Stays scalar, and asks for another warm-up after much more work. */
  void postpone(Kernel kernel) {
    valuesDone[kernel.ordinal()] = -100 * kernel.worthWarming;
    routes[kernel.ordinal()] = null;
  }

  ComposedKernels route(Kernel kernel, int n) {
    ComposedKernels route = routes[kernel.ordinal()];
    return route != null ? route : count(kernel, n);
  }

  private ComposedKernels count(Kernel kernel, int n) {
    valuesDone[kernel.ordinal()] += n;
    if (valuesDone[kernel.ordinal()] > kernel.worthWarming) {
      setRoute(kernel, ScalarKernels.INSTANCE);
      warmUp.request(kernel);
    }
    return ScalarKernels.INSTANCE;
  }

  @Override
  public void add(double[] a, double[] b, double[] out, int n) {
    route(Kernel.ADD, n).add(a, b, out, n);
  }

  @Override
  public void subtract(double[] a, double[] b, double[] out, int n) {
    route(Kernel.SUBTRACT, n).subtract(a, b, out, n);
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    route(Kernel.MULTIPLY, n).multiply(a, b, out, n);
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    route(Kernel.DIVIDE, n).divide(a, b, out, n);
  }

  @Override
  public void divide(double numerator, double[] a, double[] out, int n) {
    route(Kernel.RECIPROCAL, n).divide(numerator, a, out, n);
  }

  @Override
  public void affine(double[] a, double scale, double shift, double[] out, int n) {
    route(Kernel.AFFINE, n).affine(a, scale, shift, out, n);
  }

  @Override
  public void scaleAdd(double[] a, double scale, double[] c, double[] out, int n) {
    route(Kernel.SCALE_ADD, n).scaleAdd(a, scale, c, out, n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    route(Kernel.MULTIPLY_ADD, n).multiplyAdd(a, b, c, out, n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double shift, double[] out, int n) {
    route(Kernel.MULTIPLY_SHIFT, n).multiplyAdd(a, b, shift, out, n);
  }

  @Override
  public void select(
      double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n) {
    route(Kernel.SELECT, n).select(a, b, below, otherwise, out, n);
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    route(Kernel.EXP, n).exp(a, out, n);
  }

  @Override
  public void expm1(double[] a, double[] out, int n) {
    route(Kernel.EXPM1, n).expm1(a, out, n);
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    route(Kernel.LOG, n).log(a, out, n);
  }

  @Override
  public void log1p(double[] a, double[] out, int n) {
    route(Kernel.LOG1P, n).log1p(a, out, n);
  }

  @Override
  public void log1mexp(double[] a, double[] out, int n) {
    route(Kernel.LOG1MEXP, n).log1mexp(a, out, n);
  }

  @Override
  public void sqrt(double[] a, double[] out, int n) {
    route(Kernel.SQRT, n).sqrt(a, out, n);
  }

  @Override
  public void sin(double[] a, double[] out, int n) {
    route(Kernel.SIN, n).sin(a, out, n);
  }

  @Override
  public void cos(double[] a, double[] out, int n) {
    route(Kernel.SIN, n).cos(a, out, n);
  }

  @Override
  public void asin(double[] a, double[] out, int n) {
    route(Kernel.ASIN, n).asin(a, out, n);
  }

  @Override
  public void uniform(RandomStream stream, double[] out, int n) {
    route(Kernel.UNIFORM, n).uniform(stream, out, n);
  }

  @Override
  public boolean allWithin(double[] a, double low, double high, int n) {
    return route(Kernel.ALL_WITHIN, n).allWithin(a, low, high, n);
  }

  @Override
  void polynomialPass(double[] c, int k, double[] a, double[] sums, int n) {
    route(Kernel.POLYNOMIAL, n).polynomialPass(c, k, a, sums, n);
  }
}
