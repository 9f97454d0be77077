package org.copula4j.kernels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sends each kernel to its scalar twin until the vector one is warm.
 *
 * <p>Threads share the routes and counts without locks. That is harmless: the twins have no state
 * and give the same bits, and a lost count only delays a switch.
 */
@SuppressWarnings("EnumOrdinal") // An array index is the cheapest look-up.
final class AdaptiveKernels extends ComposedKernels {
  /**
   * For a program that asked for SIMD, and may live long: a kernel is warmed after 30 ms of work.
   */
  static final int EAGER = 1;

  /** For a command: after 3 s, or when a job expects {@link #PAYS}. */
  static final int THRIFTY = 100;

  /** About a second of scalar work, in which a kernel wins back twice what compiling it costs. */
  private static final int PAYS = 32;

  private static final RandomStream UNUSED = RandomStream.of(0, 0);

  /** Null while a kernel's work is being counted. */
  private final @Nullable ComposedKernels[] routes = new ComposedKernels[Kernel.values().length];

  private final long[] valuesDone = new long[routes.length];
  private final Kernel.Call[] calls = new Kernel.Call[routes.length];
  private final WarmUp warmUp = new WarmUp(this);
  private final int patience;

  /** Takes {@link #EAGER} or {@link #THRIFTY}. */
  AdaptiveKernels(int patience) {
    this.patience = patience;
  }

  /** Returns kernels in the state that a long job reaches, with every route switched over. */
  static AdaptiveKernels switchedOver() {
    AdaptiveKernels kernels = new AdaptiveKernels(EAGER);
    Arrays.fill(kernels.routes, SimdModule.kernels());
    return kernels;
  }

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

  /**
   * All kernels share this one call site, so that the JIT inlines none of them into the callers.
   * Otherwise it would compile each caller afresh, vector loops and all, at every switch.
   */
  private void run(
      Kernel kernel,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double s,
      double t,
      RandomStream stream,
      double[] out,
      int n) {
    ComposedKernels twin = route(kernel, n);
    if (twin instanceof ScalarKernels) {
      call(kernel).run(twin, a, b, c, d, s, t, stream, out, n);
    } else {
      Apart.run(call(kernel), twin, a, b, c, d, s, t, stream, out, n);
    }
  }

  Kernel.Call call(Kernel kernel) {
    Kernel.Call call = calls[kernel.ordinal()];
    if (call == null) {
      call = kernel.newCall();
      calls[kernel.ordinal()] = call;
    }
    return call;
  }

  private ComposedKernels count(Kernel kernel, int n) {
    valuesDone[kernel.ordinal()] += n;
    if (valuesDone[kernel.ordinal()] > patience * kernel.worthWarming) {
      warm(kernel);
    }
    return ScalarKernels.INSTANCE;
  }

  private void warm(Kernel kernel) {
    setRoute(kernel, ScalarKernels.INSTANCE);
    warmUp.request(kernel);
  }

  @Override
  public Forecast forecast() {
    long[] before = valuesDone.clone();
    return times -> {
      for (Kernel kernel : Kernel.values()) {
        int k = kernel.ordinal();
        if (routes[k] == null
            && valuesDone[k] > 0
            && (valuesDone[k] - before[k]) * times > PAYS * kernel.worthWarming) {
          warm(kernel);
        }
      }
    };
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    run(Kernel.MULTIPLY, a, b, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    run(Kernel.DIVIDE, a, b, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void divide(double numerator, double[] a, double[] out, int n) {
    run(Kernel.RECIPROCAL, a, a, a, a, numerator, 0, UNUSED, out, n);
  }

  @Override
  public void affine(double[] a, double scale, double shift, double[] out, int n) {
    run(Kernel.AFFINE, a, a, a, a, scale, shift, UNUSED, out, n);
  }

  @Override
  public void scaleAdd(double[] a, double scale, double[] c, double[] out, int n) {
    run(Kernel.SCALE_ADD, a, a, c, a, scale, 0, UNUSED, out, n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    run(Kernel.MULTIPLY_ADD, a, b, c, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double shift, double[] out, int n) {
    run(Kernel.MULTIPLY_SHIFT, a, b, a, a, 0, shift, UNUSED, out, n);
  }

  @Override
  public void select(
      double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n) {
    run(Kernel.SELECT, a, b, below, otherwise, 0, 0, UNUSED, out, n);
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    run(Kernel.EXP, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void expm1(double[] a, double[] out, int n) {
    run(Kernel.EXPM1, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    run(Kernel.LOG, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void log1p(double[] a, double[] out, int n) {
    run(Kernel.LOG1P, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void log1mexp(double[] a, double[] out, int n) {
    run(Kernel.LOG1MEXP, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void sin(double[] a, double[] out, int n) {
    run(Kernel.SIN, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void cos(double[] a, double[] out, int n) {
    run(Kernel.COS, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void asin(double[] a, double[] out, int n) {
    run(Kernel.ASIN, a, a, a, a, 0, 0, UNUSED, out, n);
  }

  @Override
  public void uniform(RandomStream stream, double[] out, int n) {
    run(Kernel.UNIFORM, out, out, out, out, 0, 0, stream, out, n);
  }

  @Override
  public boolean allWithin(double[] a, double low, double high, int n) {
    double[] answer = Scratch.ELEMENTARY.column(1);
    run(Kernel.ALL_WITHIN, a, a, a, a, low, high, UNUSED, answer, n);
    return answer[0] != 0;
  }

  @Override
  void polynomialPass(double[] c, int k, double[] a, double[] sums, int n) {
    run(Kernel.POLYNOMIAL, a, a, c, a, k, 0, UNUSED, sums, n);
  }
}
