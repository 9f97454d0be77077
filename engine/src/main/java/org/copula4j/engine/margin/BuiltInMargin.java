package org.copula4j.engine.margin;

import org.copula4j.api.CopulaException;
import org.copula4j.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/** What the built-in margins share: the checks of arguments, and identity by their text. */
abstract class BuiltInMargin implements Margin {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

  private static final int CHUNK = 512;

  /** Computes a column of quantiles; it may overwrite its input, and NaN asks for the slow way. */
  @FunctionalInterface
  interface ColumnFormula {
    void apply(Kernels kernels, double[] u, double[] out, int n);
  }

  /** Returns the quantile at which P(X <= x) = p and P(X > x) = q; the smaller one is exact. */
  abstract double invert(double p, double q);

  @Override
  public final double quantile(double p) {
    return invert(requireProbability(p), 1 - p);
  }

  @Override
  public final double upperQuantile(double q) {
    return invert(1 - requireProbability(q), q);
  }

  @Override
  public double cdf(double x) {
    return StrictMath.exp(logCdf(x));
  }

  @Override
  public double survival(double x) {
    return StrictMath.exp(logSurvival(x));
  }

  final void toQuantiles(double[] values, int count, ColumnFormula formula) {
    double[] u = new double[CHUNK];
    double[] out = new double[CHUNK];
    for (int from = 0; from < count; from += CHUNK) {
      int n = Math.min(CHUNK, count - from);
      System.arraycopy(values, from, u, 0, n);
      formula.apply(Kernels.current(), u, out, n);
      for (int i = 0; i < n; i++) {
        values[from + i] = Double.isNaN(out[i]) ? quantile(values[from + i]) : out[i];
      }
    }
  }

  /** Returns ln(a / b), also where the ratio is beyond the range of a double. */
  static double logRatio(double a, double b) {
    return isNormal(a / b) ? StrictMath.log(a / b) : StrictMath.log(a) - StrictMath.log(b);
  }

  static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x < INFINITY;
  }

  /** Returns -ln q, given p = 1 - q as well. */
  static double hazard(double p, double q) {
    return p < q ? -StrictMath.log1p(-p) : -StrictMath.log(q);
  }

  /** Returns ln(1 - e^y) for y <= 0. */
  static double logComplement(double y) {
    return y > -0.7 ? StrictMath.log(-StrictMath.expm1(y)) : StrictMath.log1p(-StrictMath.exp(y));
  }

  private static double requireProbability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new CopulaException("a probability must be in [0, 1], but is " + p);
    }
    return p;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof BuiltInMargin margin && toString().equals(margin.toString());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }

  @Override
  public abstract String toString();
}
