package org.copula4j.kernels;

/**
 * Student's quantile over columns, from one polynomial fitted to the law.
 *
 * <p>In the depth s = -ln(2 min(p, 1 - p)), w = ln(1 + x^2 / df) grows like s^2 at first and like s
 * later. So the polynomial is for w (s + knee) / s^2, in ln(s + knee) stretched to [-1, 1]. Rows
 * deeper than it reaches are solved one by one.
 */
final class StudentQuantileColumns {
  private static final int TERMS = 36;

  private final StudentLaw law;
  private final double knee;

  /** The geometric middle of the range of s + knee. */
  private final double middle;

  /** Half the range of ln(s + knee). */
  private final double reach;

  private final double smallestTail;
  private final Polynomial polynomial;

  StudentQuantileColumns(StudentLaw law) {
    double df = law.df();
    double deepest = Math.min(24, 12 * df);
    double knee = df / (df + 0.7);
    double reach = StrictMath.log1p(deepest / knee) / 2;
    this.law = law;
    this.knee = knee;
    this.reach = reach;
    middle = knee * StrictMath.exp(reach);
    smallestTail = StrictMath.exp(-deepest) / 2;
    polynomial =
        Polynomial.interpolating(
            t -> {
              double depth = knee * StrictMath.expm1(reach * (1 + t));
              double x = law.distanceAt(depth);
              return StrictMath.log1p(x / df * x) * (depth + knee) / (depth * depth);
            },
            TERMS);
  }

  void apply(ComposedKernels kernels, double[] a, double[] out, int n) {
    double[] logs = Scratch.FIRST.column(n);
    double[] arguments = Scratch.SECOND.column(n);
    double[] values = Scratch.THIRD.column(n);
    for (int i = 0; i < n; i++) {
      logs[i] = 2 * Math.min(a[i], 1 - a[i]);
    }
    kernels.log(logs, logs, n);
    arguments(kernels, logs, arguments, n);
    kernels.evaluate(polynomial, arguments, values, n);
    double knee = this.knee;
    for (int i = 0; i < n; i++) {
      values[i] *= logs[i] * logs[i] / (knee - logs[i]);
    }
    kernels.expm1(values, out, n);
    double df = law.df();
    for (int i = 0; i < n; i++) {
      double offset = a[i] - 0.5;
      out[i] = Math.sqrt(df * out[i]) * (offset / (Math.abs(offset) + Double.MIN_NORMAL));
    }
    if (!kernels.allWithin(a, smallestTail, 1 - smallestTail, n)) {
      redoExtremes(a, out, n);
    }
  }

  private void arguments(ComposedKernels kernels, double[] logs, double[] arguments, int n) {
    double slope = -1 / middle;
    double start = knee / middle;
    for (int i = 0; i < n; i++) {
      arguments[i] = Math.fma(logs[i], slope, start);
    }
    kernels.log(arguments, arguments, n);
    double stretch = 1 / reach;
    for (int i = 0; i < n; i++) {
      arguments[i] *= stretch;
    }
  }

  private void redoExtremes(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      if (a[i] < smallestTail || a[i] > 1 - smallestTail) {
        out[i] = RangeGuard.nonzero(law.quantile(a[i]));
      }
    }
  }
}
