package org.copula4j.kernels;

/**
 * Gamma variates by Marsaglia and Tsang's rejection method: with d = shape - 1/3 and y normal with
 * variance 1 / (9d), accept d (1 + y)^3 with probability exp(-3d R), where R is the integral of t^3
 * / (1 + t) from 0 to y.
 *
 * <p>The bound R &lt;= y^4 / (4 min(1, 1 + y)) accepts nearly all good candidates without a
 * logarithm. The few others get the exact test and, if they fail it, give way to a spare candidate.
 */
final class GammaDraws {
  private GammaDraws() {}

  static void draw(
      ComposedKernels kernels, RandomStream stream, double shape, double[] out, int n) {
    if (!(shape >= 1 && shape <= RangeGuard.LARGEST)) {
      throw new IllegalArgumentException(
          "The gamma shape must be finite and at least 1, but is " + shape);
    }
    double d = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * d);
    // About 0.032 / d of the candidates fail, and spares are much cheaper in bulk.
    int drawn = Scratch.padded(n + (int) (0.036 * n / d));
    double[] uniforms = Scratch.SECOND.column(drawn);
    double[] normals = Scratch.THIRD.column(drawn);
    kernels.uniform(stream, uniforms, drawn);
    kernels.normalQuantile(uniforms, normals, drawn);
    kernels.uniform(stream, uniforms, drawn);
    double[] margins = Scratch.FIRST.column(n);
    candidates(d, spread, normals, uniforms, margins, out, n);
    int spare = n;
    for (int i = nextInDoubt(margins, 0, n); i < n; i = nextInDoubt(margins, i + 1, n)) {
      double y = spread * normals[i];
      double u = uniforms[i];
      for (; margin(d, y, u) <= 0 && !accepts(d, y, u); spare++) {
        y = spread * (spare < drawn ? normals[spare] : NormalLaw.quantile(stream.nextUniform()));
        u = spare < drawn ? uniforms[spare] : stream.nextUniform();
      }
      out[i] = variate(d, y);
    }
  }

  private static void candidates(
      double d,
      double spread,
      double[] normals,
      double[] uniforms,
      double[] margins,
      double[] out,
      int n) {
    for (int i = 0; i < n; i++) {
      margins[i] = margin(d, spread * normals[i], uniforms[i]);
    }
    for (int i = 0; i < n; i++) {
      out[i] = variate(d, spread * normals[i]);
    }
  }

  private static int nextInDoubt(double[] margins, int from, int n) {
    int i = from;
    while (i < n && margins[i] > 0) {
      i++;
    }
    return i;
  }

  private static double variate(double d, double y) {
    double root = 1 + y;
    return d * root * (root * root);
  }

  /** Positive when the bound proves that 1 - u is below the probability of acceptance. */
  private static double margin(double d, double y, double u) {
    double square = y * y;
    return u * Math.fma(y - Math.abs(y), 0.5, 1) - 0.75 * d * square * square;
  }

  private static boolean accepts(double d, double y, double u) {
    return y > -1 && Logarithm.log(1 - u) < -3 * d * integral(y);
  }

  /** Returns R, by its series where the closed form cancels. */
  private static double integral(double y) {
    if (Math.abs(y) > 0.03) {
      return y * (1 - y * (0.5 - y / 3)) - Logarithm.log(1 + y);
    }
    double sum = 0;
    for (int k = 14; k >= 4; k--) {
      sum = 1.0 / k - y * sum;
    }
    return y * y * y * y * sum;
  }
}
