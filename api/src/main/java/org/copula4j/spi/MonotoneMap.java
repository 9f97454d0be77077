package org.copula4j.spi;

import java.util.OptionalDouble;

/**
 * An increasing function with value 0 at 0, which transforms a generator or distorts a copula. Only
 * {@link #apply} is required; each promise that it makes turns a numerical check into a proof.
 */
@FunctionalInterface
public interface MonotoneMap {
  /** What a theorem may rely on. Later releases may add traits. */
  enum Trait {
    /** An increasing, concave bijection of [0, 1]. */
    CONCAVE_ON_UNIT_INTERVAL,
    /** An increasing, convex bijection of [0, infinity). */
    CONVEX_ON_HALF_LINE,
    /** A bijection of [0, 1] that is smooth and has a positive, finite slope, even at the ends. */
    SMOOTH_ON_UNIT_INTERVAL,
    /** A bijection of [0, 1] whose inverse has no negative derivative of any order. */
    ABSOLUTELY_MONOTONE_INVERSE,
    /** A bijection of [0, infinity) whose inverse has a completely monotone derivative. */
    BERNSTEIN_INVERSE
  }

  /** Returns the value at x. */
  Real apply(Real x);

  /** Returns the x in [0, upper] at which the value is y. Solved numerically by default. */
  default Real inverse(Real y, double upper) {
    return y.solveIncreasing(this::apply, upper);
  }

  /** Returns whether the map is known to have a trait. */
  default boolean has(Trait trait) {
    return false;
  }

  /** Returns a, if the map is x<sup>a</sup>. */
  default OptionalDouble exponent() {
    return OptionalDouble.empty();
  }
}
