package org.copula4j.spi;

/**
 * A number of a model, such as theta, that a formula takes as a {@link Real}. The engine then
 * compiles the formula once and only binds it to each value; see {@link Definition#bindsLate}.
 *
 * <p>The comparisons that a formula makes declare its regimes. One that asks {@code is(0)} and
 * {@code isAbove(0)} is compiled once below 0, once at 0 and once above. Coefficients of equal
 * value are equal. This interface gains default methods only.
 */
public interface Coefficient {
  /** Returns a coefficient that is the same in every member of a family. */
  static Coefficient of(double value) {
    return new Coefficients.Fixed(value + 0.0);
  }

  /** Returns this number in the formula of another. */
  Real in(Real any);

  /**
   * Returns the value, for closed forms and theorems. A formula that reads it is still right, but
   * is compiled anew for each value.
   */
  double value();

  /** Returns whether the value is below a bound. */
  default boolean isBelow(double bound) {
    return value() < bound;
  }

  /** Returns whether the value is above a bound. */
  default boolean isAbove(double bound) {
    return value() > bound;
  }

  /** Returns whether the value is a given one. */
  default boolean is(double special) {
    return !isBelow(special) && !isAbove(special);
  }

  /** Returns minus this number. */
  default Coefficient negate() {
    return new Coefficients.Negated(this);
  }
}
