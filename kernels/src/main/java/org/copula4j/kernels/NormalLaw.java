package org.copula4j.kernels;

/** The standard normal law, one value at a time. An argument outside the domain gives NaN. */
public final class NormalLaw {
  /** From this probability to its complement, the quantile is one polynomial. */
  static final double CENTRAL_LOW = 0.0005;

  static final double CENTRAL_HIGH = 0.9995;

  /** Centres the logarithm of p (1 - p) on zero over that range. */
  static final double CENTRAL_SCALE = 90;

  private static final double LOG_CENTRAL_LOW = -7.600902459542082;
  private static final double ROOT_TWO_PI = 2.5066282746310007;

  /** The fitted ratio for the tail holds up to here. */
  private static final double FAR = 39;

  private NormalLaw() {}

  /** Returns P(Z &lt; x). */
  public static double cdf(double x) {
    double t = Math.min(Math.abs(x), FAR);
    double exponent = -0.5 * t * t;
    double ratio = scaledTail(t);
    // The rounding error of the exponent would cost hundreds of ulp in the far tail.
    double tail =
        StrictMath.exp(exponent) * Math.fma(Math.fma(-0.5 * t, t, -exponent), ratio, ratio);
    return x < 0 ? tail : 1 - tail;
  }

  /** Returns ln P(Z &lt; x). */
  public static double logCdf(double x) {
    return x > 0 ? StrictMath.log1p(-cdf(-x)) : -0.5 * x * x + StrictMath.log(scaledTail(-x));
  }

  /** Returns the x with P(Z &lt; x) = p. */
  public static double quantile(double p) {
    if (p >= CENTRAL_LOW && p <= CENTRAL_HIGH) {
      return centralQuantile(p, p - 0.5);
    }
    double tail = Math.min(p, 1 - p);
    double logTail = tail >= Double.MIN_NORMAL ? Logarithm.log(tail) : StrictMath.log(tail);
    return Math.copySign(tailQuantile(logTail), p - 0.5);
  }

  /** Returns the x with ln P(Z &lt; x) = logP. */
  public static double quantileOfLog(double logP) {
    if (logP < LOG_CENTRAL_LOW) {
      return -tailQuantile(logP);
    }
    if (logP > -0.25) {
      return -quantile(-StrictMath.expm1(logP));
    }
    double offset = 0.5 * StrictMath.expm1((logP + Exponential.LN2) + Exponential.LN2_REST);
    return centralQuantile(StrictMath.exp(logP), offset);
  }

  private static double centralQuantile(double p, double aboveHalf) {
    double t = Logarithm.log(CENTRAL_SCALE * (p * (1 - p)));
    return aboveHalf * Polynomial.horner(Coefficients.CENTRAL_QUANTILE, t);
  }

  /** Returns the x &gt; 0 with ln P(Z &gt; x) = logP. */
  private static double tailQuantile(double logP) {
    double root = Math.sqrt(-logP);
    if (root <= 27.5) {
      return Polynomial.horner(Coefficients.QUANTILE_NUMERATOR, root - 2.75)
          / Polynomial.horner(Coefficients.QUANTILE_DENOMINATOR, root - 2.75);
    }
    double x = Math.sqrt(2) * root;
    // A fixed point iteration: each step divides the error by x^2 > 1400.
    for (int step = 0; step < 5 && x < 1e12; step++) {
      x = Math.sqrt(2 * (StrictMath.log(scaledTail(x)) - logP));
    }
    return x;
  }

  /** Returns P(Z &gt; x) e^(x^2 / 2) for x &gt;= 0. */
  private static double scaledTail(double x) {
    if (x <= FAR) {
      return Polynomial.horner(Coefficients.TAIL_NUMERATOR, x)
          / Polynomial.horner(Coefficients.TAIL_DENOMINATOR, x);
    }
    double fraction = x;
    for (int k = 8; k > 0; k--) {
      fraction = x + k / fraction;
    }
    return 1 / fraction / ROOT_TWO_PI;
  }
}
