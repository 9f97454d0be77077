package org.copula4j.engine.margin.law;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.ContinuedFraction;
import org.copula4j.kernels.NormalLaw;

/**
 * The logarithms of the regularised incomplete gamma functions. Libraries give the values alone,
 * which underflow in the tails, or use {@code Math}, whose bits depend on the processor.
 */
final class IncompleteGamma {
  private static final double STIRLING_FROM = 30;
  private static final double ASYMPTOTIC_FROM = 1e6;

  private IncompleteGamma() {}

  /** Returns ln(x^a e^-x / Gamma(a + 1)) for finite x > 0. */
  static double logTerm(double a, double x) {
    if (a < STIRLING_FROM) {
      return a * StrictMath.log(x) - x - Gamma.logGamma(a + 1);
    }
    double r = 1 / (a * a);
    double stirling = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r / 1680))) / a;
    return -a * deviance(a, x) - stirling - 0.5 * StrictMath.log(2 * Math.PI * a);
  }

  /** Returns ln Q(a, x) if upper, else ln P(a, x). */
  static double logTail(double a, double x, boolean upper) {
    if (x <= 0 || x == Double.POSITIVE_INFINITY) {
      return (x <= 0) == upper ? 0 : Double.NEGATIVE_INFINITY;
    } else if (a > ASYMPTOTIC_FROM && Math.abs(x - a) < 0.1 * a) {
      return temme(a, x, upper ? 1 : -1);
    }
    boolean beyond = x >= a + 1;
    double direct =
        Math.min(0, logTerm(a, x) + StrictMath.log(beyond ? a / fraction(a, x) : series(a, x)));
    return beyond == upper ? direct : NamedMargin.logComplement(direct);
  }

  /** Returns t - ln(1 + t) for t = x / a - 1. */
  private static double deviance(double a, double x) {
    double t = (x - a) / a;
    if (Math.abs(t) > 0.1) {
      return t - StrictMath.log(x / a);
    }
    double sum = 0;
    for (int k = 18; k >= 2; k--) {
      sum = 1.0 / k - t * sum;
    }
    return t * t * sum;
  }

  private static double series(double a, double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-18 * sum; k++) {
      term *= x / (a + k);
      sum += term;
    }
    return sum;
  }

  private static double fraction(double a, double x) {
    return new ContinuedFraction() {
      @Override
      protected double getA(int n, double at) {
        return 2.0 * n + 1 + (at - a);
      }

      @Override
      protected double getB(int n, double at) {
        return n * (a - n);
      }
    }.evaluate(x, 1e-15);
  }

  /** Temme's uniform expansion to its first correction; the side is 1 for Q and -1 for P. */
  private static double temme(double a, double x, int side) {
    double eta = Math.copySign(Math.sqrt(2 * deviance(a, x)), x - a);
    double c = Math.abs(eta) < 1e-4 ? eta / 12 - 1.0 / 3 : a / (x - a) - 1 / eta;
    double w = eta * Math.sqrt(a);
    double normal = NormalLaw.logCdf(-side * w);
    double ratio = StrictMath.exp(-0.5 * w * w - NamedMargin.LOG_ROOT_TWO_PI - normal);
    return normal + StrictMath.log1p(side * ratio * c / Math.sqrt(a));
  }
}
