package org.copula4j.kernels;

/** The formulas of {@link NormalLaw}, over columns. */
final class NormalColumns {
  /** Past this the tail is out of range, but its exponential factor is not yet. */
  private static final double FARTHEST = 37.2;

  private static final Polynomial NUMERATOR = new Polynomial(Coefficients.TAIL_NUMERATOR);
  private static final Polynomial DENOMINATOR = new Polynomial(Coefficients.TAIL_DENOMINATOR);
  private static final Polynomial QUANTILE = new Polynomial(Coefficients.CENTRAL_QUANTILE);

  private NormalColumns() {}

  static void cdf(ComposedKernels kernels, double[] a, double[] out, int n) {
    double[] distances = Scratch.FIRST.column(n);
    double[] top = Scratch.SECOND.column(n);
    double[] bottom = Scratch.THIRD.column(n);
    exponents(a, distances, top, n);
    kernels.exp(top, out, n);
    kernels.evaluate(NUMERATOR, distances, top, n);
    kernels.evaluate(DENOMINATOR, distances, bottom, n);
    probabilities(a, top, bottom, out, n);
    if (!kernels.allWithin(out, RangeGuard.SMALLEST, 1, n)) {
      for (int i = 0; i < n; i++) {
        out[i] = a[i] > FARTHEST ? 1 : RangeGuard.nonzero(out[i]);
      }
    }
  }

  private static void exponents(double[] a, double[] distances, double[] exponents, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      distances[i] = Math.abs(x);
      exponents[i] = -0.5 * x * x;
    }
  }

  private static void probabilities(
      double[] a, double[] top, double[] bottom, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double ratio = top[i] / bottom[i];
      double lost = Math.fma(-0.5 * x, x, 0.5 * x * x);
      out[i] = fromTail(x, out[i] * Math.fma(lost, ratio, ratio));
    }
  }

  /** Returns x &lt; 0 ? tail : 1 - tail for a symmetric law, in a form that the JIT vectorises. */
  static double fromTail(double x, double tail) {
    double minusSign = x / (-Double.MIN_NORMAL - Math.abs(x));
    return Math.fma(minusSign, tail, Math.fma(minusSign, -0.5, 0.5));
  }

  static void quantile(ComposedKernels kernels, double[] a, double[] out, int n) {
    double[] logs = Scratch.FIRST.column(n);
    for (int i = 0; i < n; i++) {
      logs[i] = NormalLaw.CENTRAL_SCALE * (a[i] * (1 - a[i]));
    }
    kernels.log(logs, logs, n);
    kernels.evaluate(QUANTILE, logs, out, n);
    for (int i = 0; i < n; i++) {
      out[i] *= a[i] - 0.5;
    }
    if (!kernels.allWithin(a, NormalLaw.CENTRAL_LOW, NormalLaw.CENTRAL_HIGH, n)) {
      tailQuantiles(a, out, n);
    }
  }

  private static void tailQuantiles(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double p = a[i];
      if (p < NormalLaw.CENTRAL_LOW || p > NormalLaw.CENTRAL_HIGH) {
        out[i] = RangeGuard.nonzero(NormalLaw.quantile(p));
      }
    }
  }
}
