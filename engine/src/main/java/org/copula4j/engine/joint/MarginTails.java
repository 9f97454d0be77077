package org.copula4j.engine.joint;

import com.google.common.math.LongMath;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Level;

/** Takes values of a margin to levels and back, through the nearer tail. */
final class MarginTails {
  /** Nearer to 1 than this, a cdf has lost too many digits. */
  static final double NEAR_ONE = 1e-4;

  private static final double LEAST_TAIL = 1e-300;

  private MarginTails() {}

  /** Returns P(X <= x); its tail is 0 outside the support, and where it underflows. */
  static Level upTo(Margin margin, double x) {
    double u = margin.cdf(x);
    return u > 1 - NEAR_ONE ? Level.belowOneBy(margin.survival(x)) : Level.of(u);
  }

  /** Returns P(X > x). */
  static Level beyond(Margin margin, double x) {
    double q = margin.survival(x);
    return q > 1 - NEAR_ONE ? Level.belowOneBy(margin.cdf(x)) : Level.of(q);
  }

  /** Returns P(X <= x) with a logarithm that outlasts the tail. */
  private static Level exactlyUpTo(Margin margin, double x) {
    Level level = upTo(margin, x);
    return new Level(
        level.tail(), level.upper() ? margin.logSurvival(x) : margin.logCdf(x), level.upper());
  }

  /** Returns the middle of the step that the cdf takes at x. */
  static Level middle(Margin margin, double x) {
    Level end = exactlyUpTo(margin, x);
    if (!margin.isDiscrete() && margin.mass(x) == 0) {
      return end;
    }
    Level start = exactlyUpTo(margin, Math.nextDown(x));
    if (start.upper() != end.upper()) {
      return Level.of((start.value() + end.value()) / 2);
    }
    double larger = Math.max(start.logTail(), end.logTail());
    double share = StrictMath.exp(-Math.abs(start.logTail() - end.logTail()));
    double log = Double.isInfinite(larger) ? larger : larger + StrictMath.log((1 + share) / 2);
    return new Level((start.tail() + end.tail()) / 2, log, end.upper());
  }

  static double quantile(Margin margin, Level level) {
    if (margin instanceof TailedMargin users) {
      users.requireReach(level);
    }
    if (level.tail() >= LEAST_TAIL) {
      return level.upper() ? margin.upperQuantile(level.tail()) : margin.quantile(level.tail());
    }
    // No double holds this probability, so the doubles are bisected for its logarithm.

    long inner =
        order(level.upper() ? margin.upperQuantile(LEAST_TAIL) : margin.quantile(LEAST_TAIL));
    long below = level.upper() ? inner - 1 : order(Double.NEGATIVE_INFINITY);
    long reached = level.upper() ? order(Double.POSITIVE_INFINITY) : inner;
    while (below + 1 < reached) {
      long middle = LongMath.mean(below, reached);
      double x = atOrder(middle);
      if (level.upper()
          ? margin.logSurvival(x) <= level.logTail()
          : margin.logCdf(x) >= level.logTail()) {
        reached = middle;
      } else {
        below = middle;
      }
    }
    return atOrder(reached) == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : atOrder(reached);
  }

  /** Numbers the doubles in their order. */
  private static long order(double x) {
    long magnitude = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -magnitude : magnitude;
  }

  private static double atOrder(long order) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(order)), (double) order);
  }
}
