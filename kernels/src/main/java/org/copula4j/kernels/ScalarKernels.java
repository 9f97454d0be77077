package org.copula4j.kernels;

/** The kernels, one value at a time. */
final class ScalarKernels implements Kernels {
  private static double guard(double x, boolean exactZero) {
    double m = Math.abs(x);
    return (m >= 0x1p-1000 && m <= 0x1p1000) || (exactZero && x == 0) ? x : Double.NaN;
  }

  @Override
  public void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  @Override
  public void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(a[i] * b[i], a[i] == 0 || b[i] == 0);
    }
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(a[i] / b[i], a[i] == 0);
    }
  }

  @Override
  public void divide(double numerator, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(numerator / a[i], numerator == 0);
    }
  }

  @Override
  public void affine(double[] a, double scale, double shift, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(Math.fma(a[i], scale, shift), a[i] == 0 || scale == 0 || shift != 0);
    }
  }

  @Override
  public void scaleAdd(double[] a, double scale, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(Math.fma(a[i], scale, c[i]), a[i] == 0 || scale == 0 || c[i] != 0);
    }
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(Math.fma(a[i], b[i], c[i]), a[i] == 0 || b[i] == 0 || c[i] != 0);
    }
  }

  @Override
  public void multiplyAdd(double[] a, double[] b, double shift, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(Math.fma(a[i], b[i], shift), a[i] == 0 || b[i] == 0 || shift != 0);
    }
  }

  @Override
  public void select(
      double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] < b[i] ? below[i] : a[i] >= b[i] ? otherwise[i] : Double.NaN;
    }
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(StrictMath.exp(a[i]), a[i] == Double.NEGATIVE_INFINITY);
    }
  }

  @Override
  public void expm1(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(StrictMath.expm1(a[i]), true);
    }
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(StrictMath.log(a[i]), true);
    }
  }

  @Override
  public void log1p(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(StrictMath.log1p(a[i]), true);
    }
  }

  @Override
  public void log1mexp(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] =
          guard(
              a[i] < 0.7
                  ? StrictMath.log(-StrictMath.expm1(-a[i]))
                  : StrictMath.log1p(-StrictMath.exp(-a[i])),
              false);
    }
  }

  @Override
  public void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  @Override
  public void sin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = StrictMath.sin(a[i]);
    }
  }

  @Override
  public void cos(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = StrictMath.cos(a[i]);
    }
  }

  @Override
  public void asin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = StrictMath.asin(a[i]);
    }
  }

  @Override
  public void floor(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.floor(a[i]);
    }
  }

  @Override
  public void normalCdf(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(NormalLaw.cdf(a[i]), false);
    }
  }

  @Override
  public void normalQuantile(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(NormalLaw.quantile(a[i]), true);
    }
  }

  @Override
  public void studentCdf(StudentLaw law, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(law.cdf(a[i]), false);
    }
  }

  @Override
  public void studentQuantile(StudentLaw law, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = guard(law.quantile(a[i]), true);
    }
  }

  @Override
  public void uniform(RandomStream stream, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = stream.nextUniform();
    }
  }

  @Override
  public void gamma(RandomStream stream, double shape, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = gamma(stream, shape - 1.0 / 3);
    }
  }

  private static double gamma(RandomStream stream, double d) {
    while (true) {
      double z = NormalLaw.quantile(stream.nextUniform());
      double t = 1 + z / Math.sqrt(9 * d);
      double v = t * t * t;
      if (t > 0
          && StrictMath.log(stream.nextUniform()) < z * z / 2 + d * (1 - v + StrictMath.log(v))) {
        return d * v;
      }
    }
  }

  @Override
  public double sum(double[] a, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[i];
    }
    return sum;
  }

  @Override
  public boolean allWithin(double[] a, double low, double high, int n) {
    for (int i = 0; i < n; i++) {
      if (!(a[i] >= low && a[i] <= high)) {
        return false;
      }
    }
    return true;
  }
}
