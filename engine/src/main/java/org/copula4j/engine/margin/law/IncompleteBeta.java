package org.copula4j.engine.margin.law;

import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.ContinuedFraction;
import org.copula4j.api.CopulaException;

/**
 * The logarithms of the regularised incomplete beta function, which libraries lose in the tails. A
 * caller gives both x and y = 1 - x.
 */
final class IncompleteBeta {
  private static final int MOST_TERMS = 1_000_000;

  private IncompleteBeta() {}

  /**
   * Returns ln(x^a y^b Gamma(a + b + 1) / (Gamma(a + 1) Gamma(b + 1))), as a ratio of Poisson terms
   * in which nothing large cancels.
   */
  static double logTerm(double a, double b, double x, double y) {
    double n = a + b;
    if (a == 0 || b == 0) {
      return n * (a == 0 ? log(y, x) : log(x, y));
    } else if (!NamedMargin.isNormal(n * Math.min(x, y))) {
      return defined(
          a * log(x, y) + b * log(y, x) - Beta.logBeta(a, b) + StrictMath.log(1 / a + 1 / b), a, b);
    }
    return defined(
        IncompleteGamma.logTerm(a, n * x)
            + IncompleteGamma.logTerm(b, n * y)
            - IncompleteGamma.logTerm(n, n),
        a,
        b);
  }

  /** Near the ends of a double's range, infinite terms can cancel. */
  private static double defined(double result, double a, double b) {
    if (Double.isNaN(result)) {
      throw new CopulaException(outOfReach(a, b));
    }
    return result;
  }

  private static String outOfReach(double a, double b) {
    return "the incomplete beta function of "
        + NamedMargin.list(a, b)
        + " cannot be computed in doubles; use a normal margin";
  }

  private static double log(double x, double complement) {
    return -NamedMargin.hazard(complement, x);
  }

  /** Returns ln(1 - I_x(a, b)) if upper, else ln I_x(a, b). */
  static double logTail(double a, double b, double x, double y, boolean upper) {
    if (x <= 0 || y <= 0) {
      return (x <= 0) == upper ? 0 : Double.NEGATIVE_INFINITY;
    }
    boolean beyond = x * (b + 1) > y * (a + 1);
    double direct = Math.min(0, beyond ? logLower(b, a, y, x) : logLower(a, b, x, y));
    return beyond == upper ? direct : NamedMargin.logComplement(direct);
  }

  /** Uses the fraction of DiDonato and Morris, which stays accurate when one parameter is huge. */
  private static double logLower(double a, double b, double x, double y) {
    ContinuedFraction fraction =
        new ContinuedFraction() {
          @Override
          protected double getA(int m, double unused) {
            double first = m == 0 ? 0 : m + m * (b - m) * x / (a + 2 * m - 1);
            return first + (a + m) * (a * y - b * x + 1 + m * (1 + y)) / (a + 2 * m + 1);
          }

          @Override
          protected double getB(int m, double unused) {
            double divisor = a + (2 * m - 1);
            return (a + (m - 1)) / divisor * ((a + b + (m - 1)) * x / divisor) * m * ((b - m) * x);
          }
        };
    try {
      return defined(
          logTerm(a, b, x, y)
              - StrictMath.log((1 / a + 1 / b) * fraction.evaluate(x, 1e-15, MOST_TERMS)),
          a,
          b);
    } catch (MathIllegalStateException e) {
      throw new CopulaException(outOfReach(a, b), e);
    }
  }
}
