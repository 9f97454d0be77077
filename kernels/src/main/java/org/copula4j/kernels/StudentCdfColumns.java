package org.copula4j.kernels;

/**
 * Student's cdf over columns, from one polynomial fitted to the law.
 *
 * <p>The tail is (1 + x^2 / df)^(-df / 2) G(v), where G is analytic in v = |x| / sqrt(df + x^2) on
 * all of [0, 1]. At large df, G falls like 1 / v on the scale 1 / sqrt(df). So the polynomial is
 * for G(v) (v + knee), in v / (v + knee) stretched to [-1, 1], with the knee on that scale.
 */
final class StudentCdfColumns {
  private static final int TERMS = 24;

  private final StudentLaw law;
  private final double knee;
  private final Polynomial polynomial;

  StudentCdfColumns(StudentLaw law) {
    double knee = 4.5 / Math.sqrt(law.df());
    this.law = law;
    this.knee = knee;
    polynomial =
        Polynomial.interpolating(
            t -> {
              double v = knee * (1 + t) / (2 * knee + (1 - t));
              return (v + knee) * law.scaledTail(v * Math.sqrt(law.df() / ((1 - v) * (1 + v))));
            },
            TERMS);
  }

  void apply(ComposedKernels kernels, double[] a, double[] out, int n) {
    double[] first = Scratch.FIRST.column(n);
    double[] weights = Scratch.SECOND.column(n);
    double[] values = Scratch.THIRD.column(n);
    double inverseDf = 1 / law.df();
    for (int i = 0; i < n; i++) {
      first[i] = a[i] * inverseDf * a[i];
    }
    kernels.log1p(first, first, n);
    double exponent = -law.df() / 2;
    for (int i = 0; i < n; i++) {
      first[i] *= exponent;
    }
    kernels.exp(first, out, n);
    map(a, first, weights, n);
    kernels.evaluate(polynomial, first, values, n);
    for (int i = 0; i < n; i++) {
      out[i] = NormalColumns.fromTail(a[i], out[i] * (weights[i] * values[i]));
    }
    if (!kernels.allWithin(out, RangeGuard.SMALLEST, 1, n)) {
      redoExtremes(a, out, n);
    }
  }

  /** Computes the polynomial's argument, and 1 / (v + knee). */
  private void map(double[] a, double[] arguments, double[] weights, int n) {
    double df = law.df();
    double knee = this.knee;
    double stretch = 2 * (1 + knee);
    for (int i = 0; i < n; i++) {
      double x = Math.abs(a[i]);
      double hypotenuse = Math.sqrt(Math.fma(x, x, df));
      double inverse = 1 / Math.fma(knee, hypotenuse, x);
      arguments[i] = Math.fma(stretch, x * inverse, -1);
      weights[i] = hypotenuse * inverse;
    }
  }

  private void redoExtremes(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      if (!(out[i] >= RangeGuard.SMALLEST)) {
        out[i] = RangeGuard.nonzero(law.cdf(a[i]));
      }
    }
  }
}
