package org.copula4j.engine.model;

import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.spi.Real;

/**
 * A probability, held by one of its tails, so that it may lie as close to 1 as to 0.
 *
 * @param tail the probability or, if upper, its complement; it may have underflowed
 * @param logTail the logarithm of the tail, which takes over where that has
 */
public record Level(double tail, double logTail, boolean upper) {
  /** Returns the level u. */
  public static Level of(double u) {
    return new Level(u, StrictMath.log(u), /* upper= */ false);
  }

  /** Returns the level 1 - q. */
  public static Level belowOneBy(double q) {
    return new Level(q, StrictMath.log(q), /* upper= */ true);
  }

  /** Returns the level whose odds have this logarithm. */
  public static Level ofLogOdds(double z) {
    double log = -Math.abs(z) - StrictMath.log1p(StrictMath.exp(-Math.abs(z)));
    return new Level(StrictMath.exp(log), log, z > 0);
  }

  /** Returns the level as a double, which may be 0 or 1. */
  public double value() {
    return upper ? 1 - tail : tail;
  }

  /** Returns the nearest double strictly between 0 and 1. */
  public double inside() {
    return Math.min(Math.nextDown(1.0), Math.max(Double.MIN_VALUE, value()));
  }

  /** Returns 1 minus this level. */
  public Level reflected() {
    return new Level(tail, logTail, !upper);
  }

  /** Returns whether the level is closer to 0 or 1 than a distance. */
  public boolean isWithin(double distance) {
    return tail < distance || 1 - tail < distance;
  }

  /** Returns the level as an exact constant in the formula of another number. */
  public Real in(Real any) {
    Real plain = Anchored.valueOf(any);
    Real near = tail >= Double.MIN_NORMAL ? plain.constant(tail) : plain.constant(logTail).exp();
    Real u = any instanceof Anchored ? Anchored.level(near, near.complement()) : near;
    return upper ? Anchored.reflect(u) : u;
  }
}
