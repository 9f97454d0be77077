package org.copula4j.kernels;

import org.jspecify.annotations.Nullable;

/**
 * Student's t law with any real number of degrees of freedom. Immutable and thread-safe. An
 * argument outside a function's domain gives NaN.
 *
 * <p>With r = x^2 / df, the mass between 0 and x is a hypergeometric series in r / (1 + r), and the
 * tail is a continued fraction in 1 / r. All their terms are positive, so nothing cancels at any
 * df. The <em>depth</em> of x is -ln P(|T| &gt; x); it keeps its relative precision both near the
 * median and far out.
 */
public final class StudentLaw {
  /** Beyond this ln r the tail is a pure power of x. */
  private static final double POWER_LAW = 42;

  private final double df;
  private final double logDf;
  private final double logPeak;
  private final double peak;

  /** P(T &gt; x) tends to this times r^(-df / 2). */
  private final double tailConstant;

  // Made on first use. They are immutable, so a race can only make one twice.
  private @Nullable StudentCdfColumns cdfColumns;
  private @Nullable StudentQuantileColumns quantileColumns;

  private StudentLaw(double df) {
    this.df = df;
    logDf = StrictMath.log(df);
    // Stirling's series for the ratio of gamma functions, after stepping up to where it holds.
    double a = df / 2;
    double steps = 1;
    for (; a < 16; a++) {
      steps *= a / (a + 0.5);
    }
    double[] stirling = {
      691.0 / 180224, -31.0 / 18432, 17.0 / 14336, -1.0 / 640, 1.0 / 192, -0.125
    };
    double series = Polynomial.horner(stirling, 1 / (a * a)) / a;
    // The limit as df goes to 0 takes over before a / df can overflow.
    peak =
        df < 1e-300
            ? Math.sqrt(df) / 2
            : StrictMath.exp(series) * steps * Math.sqrt(a / df / Math.PI);
    logPeak = StrictMath.log(peak);
    tailConstant = peak / Math.sqrt(df);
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

  /** Returns ln(Gamma((df + 1) / 2) / (Gamma(df / 2) sqrt(df pi))), the log-density at 0. */
  public double logDensityConstant() {
    return logPeak;
  }

  /** Returns P(T &lt; x). */
  public double cdf(double x) {
    double distance = Math.abs(x);
    if (isCentral(distance)) {
      return 0.5 + Math.copySign(centralMass(distance), x);
    }
    double decay = decay(distance);
    double tail = decay > 0 ? decay * tailFactor(distance) : decay;
    return x < 0 ? tail : 1 - tail;
  }

  /** Returns the x with P(T &lt; x) = p. */
  public double quantile(double p) {
    double tail = Math.min(p, 1 - p);
    double depth = -StrictMath.log(2 * tail);
    if (tail > 0 && powerLawLogRatio(depth) > POWER_LAW) {
      // The exponent -1 / df is split in two, as its rounding error is multiplied by ln x.
      double base = tail / tailConstant;
      double exponent = -1 / df;
      double rest = -Math.fma(exponent, df, 1) / df;
      double root = StrictMath.pow(base, exponent / 2);
      if (root == Double.POSITIVE_INFINITY) {
        return Math.copySign(root, p - 0.5);
      }
      return Math.copySign(
          Math.sqrt(df) * root * root * StrictMath.exp(rest * StrictMath.log(base)), p - 0.5);
    }
    return Math.copySign(distanceAt(depth), p - 0.5);
  }

  /** Returns ln P(T &lt; -|x|), given ln |x|. */
  public double logTail(double logAbsX) {
    double logRatio = 2 * logAbsX - logDf;
    return logRatio > POWER_LAW
        ? StrictMath.log(tailConstant) - df * (logRatio / 2)
        : -Exponential.LN2 - depth(StrictMath.exp(logAbsX));
  }

  /** Returns ln |x| for the x with ln P(T &lt; -|x|) = logP, which is at most ln 1/2. */
  public double logAbsQuantile(double logP) {
    double depth = -Exponential.LN2 - logP;
    double logRatio = powerLawLogRatio(depth);
    return logRatio > POWER_LAW ? (logRatio + logDf) / 2 : StrictMath.log(distanceAt(depth));
  }

  StudentCdfColumns cdfColumns() {
    StudentCdfColumns columns = cdfColumns;
    if (columns == null) {
      columns = new StudentCdfColumns(this);
      cdfColumns = columns;
    }
    return columns;
  }

  StudentQuantileColumns quantileColumns() {
    StudentQuantileColumns columns = quantileColumns;
    if (columns == null) {
      columns = new StudentQuantileColumns(this);
      quantileColumns = columns;
    }
    return columns;
  }

  /** Returns P(T &gt; x) (1 + r)^(df / 2) for x &gt;= 0. */
  double scaledTail(double x) {
    return isCentral(x) ? (0.5 - centralMass(x)) / decay(x) : tailFactor(x);
  }

  /** Returns the x of a given depth, short of the power law, by Newton's method in ln x. */
  double distanceAt(double depth) {
    if (!(depth > 0 && depth < Double.POSITIVE_INFINITY)) {
      return depth >= 0 ? Math.abs(depth) : Double.NaN;
    }
    double x = firstGuess(depth);
    // The depth is convex in ln x, so this converges from any start.
    for (int iteration = 0; iteration < 100; iteration++) {
      double scaledDensity = peak / Math.sqrt(1 + x / df * x);
      double reached;
      double slope;
      if (isCentral(x)) {
        double mass = centralMass(x);
        reached = -StrictMath.log1p(-2 * mass);
        slope = x * scaledDensity * StrictMath.exp(-decayRate(x)) / (0.5 - mass);
      } else {
        double factor = tailFactor(x);
        reached = decayRate(x) - StrictMath.log(2 * factor);
        slope = x * scaledDensity / factor;
      }
      double step = (depth - reached) / slope;
      x *= StrictMath.exp(step);
      if (!(Math.abs(step) > 1e-9)) {
        break;
      }
    }
    return x;
  }

  private double firstGuess(double depth) {
    double linear = -0.5 * StrictMath.expm1(-depth) / peak;
    if (linear * linear < 0.3 * Math.min(df, 1)) {
      return linear;
    }
    double ratio = StrictMath.exp(powerLawLogRatio(depth));
    if (df > 1) {
      double z = NormalLaw.quantileOfLog(-Exponential.LN2 - depth);
      double nearNormal = StrictMath.expm1(z / (df - 0.5) * z);
      ratio = df > 100 ? nearNormal : Math.min(ratio, nearNormal);
    }
    return Math.sqrt(df) * Math.sqrt(ratio);
  }

  private double powerLawLogRatio(double depth) {
    return 2 / df * (depth + StrictMath.log(2 * tailConstant));
  }

  private double depth(double x) {
    return isCentral(x)
        ? -StrictMath.log1p(-2 * centralMass(x))
        : decayRate(x) - StrictMath.log(2 * tailFactor(x));
  }

  private boolean isCentral(double x) {
    return x * x < Math.min(df, 2.25);
  }

  private double decayRate(double x) {
    return df / 2 * StrictMath.log1p(x / df * x);
  }

  /** Returns (1 + r)^(-df / 2), carrying 1 + r in two doubles since the power magnifies errors. */
  private double decay(double x) {
    double square = x * x;
    double r = square / df;
    if (!(r < 1e36)) {
      return df < 1
          ? StrictMath.pow(x, -df) * StrictMath.pow(df, df / 2)
          : StrictMath.pow(x / Math.sqrt(df), -df);
    }
    if (r < 1e-14 || df * Math.min(r, 1) > 1e4) {
      // The two factors below could overflow and underflow at once.
      return StrictMath.exp(-decayRate(x));
    }
    double sum = 1 + r;
    double lostInRatio = (Math.fma(-r, df, square) + Math.fma(x, x, -square)) / df;
    double lostInSum = r < 1 ? r - (sum - 1) : 1 - (sum - r);
    return StrictMath.pow(sum, -df / 2)
        * StrictMath.exp(-df / 2 * StrictMath.log1p((lostInRatio + lostInSum) / sum));
  }

  /** Returns P(0 &lt; T &lt; x) for a central x. */
  private double centralMass(double x) {
    double share = x * x / (df + x * x);
    double term = 1;
    double rest = 0;
    for (int k = 0; term > 0x1p-56; k++) {
      term *= share * (df / 2 + 0.5 + k) / (1.5 + k);
      rest += term;
    }
    return peak * x * Math.sqrt(1 - share) * StrictMath.exp(-decayRate(x)) * (1 + rest);
  }

  /** The scaled tail of an x that is not central: Gauss's fraction for F(1/2, 1; a + 1; -1 / r). */
  private double tailFactor(double x) {
    double a = Math.max(df / 2, Double.MIN_VALUE);
    double z = df / x / x;
    double fraction = 1;
    for (int m = 10 + (int) Math.min(200 / (x * x), 10 * Math.sqrt(z)); m > 0; m--) {
      double middle = a + (2 * m - 1);
      double even = m * (z / middle) * ((a + (m - 0.5)) / (a + 2 * m));
      double odd = (m - 0.5) * (z / middle) * ((a + (m - 1)) / (a + (2 * m - 2)));
      fraction = 1 + odd * fraction / (fraction + even);
    }
    return tailConstant * Math.sqrt(1 + z) / fraction;
  }
}
