package org.copula4j.kernels;

import org.apache.commons.math3.special.Beta;

/** Student's t law with any real number of degrees of freedom. */
public final class StudentLaw {
  private final double df;

  private StudentLaw(double df) {
    this.df = df;
  }

  /** Returns the law with df &gt; 0 degrees of freedom. */
  public static StudentLaw of(double df) {
    if (!(df > 0 && df < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("df must be positive and finite, but is " + df);
    }
    return new StudentLaw(df);
  }

  /** Returns the degrees of freedom. */
  public double df() {
    return df;
  }

  /** Returns the logarithm of the density at 0. */
  public double logDensityConstant() {
    return -Beta.logBeta(df / 2, 0.5) - 0.5 * StrictMath.log(df);
  }

  /** Returns P(T &lt; x). */
  public double cdf(double x) {
    double tail = StrictMath.exp(logTail(StrictMath.log(Math.abs(x))));
    return x < 0 ? tail : 1 - tail;
  }

  /** Returns the x with P(T &lt; x) = p. */
  public double quantile(double p) {
    return Math.copySign(
        StrictMath.exp(logAbsQuantile(StrictMath.log(Math.min(p, 1 - p)))), p - 0.5);
  }

  /** Returns ln P(T &lt; -|x|). */
  public double logTail(double logAbsX) {
    double logRatio = 2 * logAbsX - StrictMath.log(df);
    if (logRatio > 40) {
      return logDensityConstant() - 0.5 * StrictMath.log(df) - 0.5 * df * logRatio;
    }
    double ratio = StrictMath.exp(logRatio);
    return StrictMath.log(
        logAbsX < 0
            ? 0.5 - 0.5 * Beta.regularizedBeta(ratio / (1 + ratio), 0.5, df / 2)
            : 0.5 * Beta.regularizedBeta(1 / (1 + ratio), df / 2, 0.5));
  }

  /** Returns ln |x| for the x with ln P(T &lt; -|x|) = logP, which is at most ln 1/2. */
  public double logAbsQuantile(double logP) {
    if (!(logP < StrictMath.log(0.5))) {
      return logP == StrictMath.log(0.5) ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
    double low = -40;
    double high = 10 - logP / df + StrictMath.log(-logP);
    for (int i = 0; i < 60; i++) {
      double middle = (low + high) / 2;
      if (logTail(middle) > logP) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
