package org.copula4j.plugins.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;

/**
 * A polynomial from the recurrence P(1) = x, P(k+1)[j] = keep(k, j) P(k)[j] + raise(k, j)
 * P(k)[j-1], whose factors are not negative. The derivatives of many inverse generators have this
 * form, which costs O(k) per point and cannot cancel.
 */
public final class PositivePolynomial {
  private static final int LARGEST_PLAIN_EXPONENT = 900;

  /** Up to this order the coefficients are formulas; beyond, their number makes doubles quicker. */
  private static final int LARGEST_BOUND_ORDER = 10;

  /**
   * A longer polynomial would leave the range of a double in most rows, so it is summed in parts of
   * half this.
   */
  private static final int LONGEST_PART = 40;

  /** A part that is smaller than the largest by this in its logarithm counts as just that small. */
  private static final double NEGLIGIBLE = -600;

  private static final Coefficient ONE = Coefficient.of(1);

  private final int degree;
  private final Factor keep;
  private final Factor raise;
  private final Coefficient divisor;

  /**
   * The factor for the power j in the step from order k: base(k, j) + slope(k, j) (parameter -
   * least).
   *
   * @param base a whole number
   * @param slope a whole number
   * @param parameter one of the family's
   * @param least at most the parameter, so that the sum does not cancel
   */
  public record Factor(
      IntBinaryOperator base, IntBinaryOperator slope, Coefficient parameter, int least) {
    /** Returns a factor that is free of parameters. */
    public static Factor whole(IntBinaryOperator base) {
      return new Factor(base, (k, j) -> 0, ONE, 1);
    }

    Real in(Real any, int k, int j) {
      return parameter
          .in(any)
          .minus(least)
          .times(slope.applyAsInt(k, j))
          .plus(base.applyAsInt(k, j));
    }

    /** Returns the values over a divisor, which comes in early so that nothing overflows. */
    Values over(double divisor) {
      double excess = (parameter.value() - least) / divisor;
      return (k, j) -> base.applyAsInt(k, j) / divisor + slope.applyAsInt(k, j) * excess;
    }
  }

  private interface Values {
    double at(int k, int j);
  }

  private PositivePolynomial(int degree, Factor keep, Factor raise, Coefficient divisor) {
    this.degree = degree;
    this.keep = keep;
    this.raise = raise;
    this.divisor = divisor;
  }

  /** The coefficients grow like factorials, so each has an exponent of its own. */
  private void expand(double[] significands, int[] exponents) {
    Values keep = this.keep.over(divisor.value());
    Values raise = this.raise.over(divisor.value());
    significands[1] = 1;
    for (int k = 1; k < degree; k++) {
      for (int j = k + 1; j >= 1; j--) {
        double kept = significands[j] * keep.at(k, j);
        double raised = significands[j - 1] * raise.at(k, j);
        int common =
            kept == 0
                ? exponents[j - 1]
                : raised == 0 ? exponents[j] : Math.max(exponents[j], exponents[j - 1]);
        double sum =
            Math.scalb(kept, exponents[j] - common) + Math.scalb(raised, exponents[j - 1] - common);
        int shift = sum == 0 ? 0 : Math.getExponent(sum);
        significands[j] = Math.scalb(sum, -shift);
        exponents[j] = common + shift;
      }
    }
  }

  /** Returns P(order), with both factors divided by a number. */
  public static PositivePolynomial of(int order, Factor keep, Factor raise, Coefficient divisor) {
    return new PositivePolynomial(order, keep, raise, divisor);
  }

  /** Returns the P with P(z / (1 - z)) = the sum over n of n^(order - 1) z^n. */
  public static PositivePolynomial polylogarithm(int order) {
    return of(order, Factor.whole((k, j) -> j), Factor.whole((k, j) -> j - 1), ONE);
  }

  /**
   * Returns ln E(V^k e^-tV) for a frailty V of whole numbers, whose mass at 1 is the largest. The
   * sum t of hundreds of variables would overflow e^t, so beyond where V = 1 is all that counts,
   * the logarithm goes on as a line.
   */
  public static Real withLinearTail(Real t, int order, UnaryOperator<Real> logMoment) {
    double far = order * StrictMath.log(2) + 45;
    if (order <= LONGEST_PART || far > -NEGLIGIBLE) {
      return logMoment.apply(t);
    }
    Real near = t.min(t.constant(far));
    return logMoment.apply(near).minus(t.minus(near));
  }

  /** Returns the logarithm of the value at x &gt; 0. */
  public Real log(Real x) {
    return degree <= LARGEST_BOUND_ORDER ? logByFormulas(x) : logByDoubles(x);
  }

  private Real logByFormulas(Real x) {
    Real[] c = new Real[degree + 1];
    Arrays.setAll(c, j -> x.constant(j == 1 ? 1 : 0));
    for (int k = 1; k < degree; k++) {
      for (int j = k + 1; j >= 1; j--) {
        c[j] =
            c[j].times(keep.in(x, k, j))
                .plus(c[j - 1].times(raise.in(x, k, j)))
                .over(divisor.in(x));
      }
    }
    Real sum = x.constant(0);
    for (int j = degree; j >= 1; j--) {
      sum = sum.plus(c[j]).times(x);
    }
    return sum.log();
  }

  private Real logByDoubles(Real x) {
    double[] significands = new double[degree + 1];
    int[] exponents = new int[degree + 1];
    expand(significands, exponents);
    if (degree <= LONGEST_PART) {
      return logOfPart(x, significands, exponents, 1, degree);
    }
    List<Real> logs = new ArrayList<>();
    for (int from = 1; from <= degree; from += LONGEST_PART / 2) {
      int to = Math.min(degree, from + LONGEST_PART / 2 - 1);
      if (Arrays.stream(significands, from, to + 1).anyMatch(c -> c != 0)) {
        logs.add(logOfPart(x, significands, exponents, from, to).plus(x.log().times(from - 1)));
      }
    }
    Real largest = logs.stream().reduce(Real::max).orElseThrow();
    Real least = x.constant(NEGLIGIBLE);
    return Real.sum(logs.stream().map(log -> log.minus(largest).max(least).exp()).toList())
        .log()
        .plus(largest);
  }

  /** Returns the logarithm of the sum of the powers in a range, over x^(from - 1). */
  private static Real logOfPart(Real x, double[] significands, int[] exponents, int from, int to) {
    int centre = exponents[from] / 2 + exponents[to] / 2;
    Real sum = x.constant(0);
    for (int j = to; j >= from; j--) {
      int exponent = exponents[j] - centre;
      Real coefficient =
          Math.abs(exponent) <= LARGEST_PLAIN_EXPONENT
              ? x.constant(Math.scalb(significands[j], exponent))
              : x.constant(2).pow(exponent).times(significands[j]);
      sum = sum.plus(coefficient).times(x);
    }
    return sum.log().plus(x.constant(2).log().times(centre));
  }
}
