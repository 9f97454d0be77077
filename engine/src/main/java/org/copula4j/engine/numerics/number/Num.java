package org.copula4j.engine.numerics.number;

/**
 * An immutable number in one of the scalar arithmetics. Operands come from the same arithmetic.
 * Infinities and NaN behave as they do for doubles, and there is one zero.
 */
public interface Num {
  /** Returns an exact value in this number's arithmetic. */
  Num of(Wide value);

  default Num of(double value) {
    return of(Wide.valueOf(value));
  }

  Wide toWide();

  default double toDouble() {
    return toWide().toDouble();
  }

  /** Returns -1, 0, 1 or NaN. */
  double signum();

  Num negate();

  Num plus(Num other);

  default Num minus(Num other) {
    return plus(other.negate());
  }

  Num times(Num other);

  Num over(Num other);

  Num sqrt();

  Num exp();

  Num expm1();

  Num log();

  Num log1p();

  /** Returns ln(1 - e^-this), switching form at ln 2 so that neither end cancels. */
  default Num log1mexp() {
    return toDouble() < 0.693 ? negate().expm1().negate().log() : negate().exp().negate().log1p();
  }

  Num sin();

  Num cos();

  Num asin();

  Num floor();

  default Num ifBelow(Num bound, Num below, Num otherwise) {
    double sign = minus(bound).signum();
    if (Double.isNaN(sign) && signum() == bound.signum()) {
      return otherwise; // Equal infinities.
    }
    return Double.isNaN(sign) ? of(Double.NaN) : sign < 0 ? below : otherwise;
  }

  /** Returns P(X &lt; -|this|). */
  default Num tail(SymmetricLaw law) {
    return of(law.tail(toWide().abs()));
  }

  /** Returns the x &ge; 0 whose tail is this. */
  default Num inverseTail(SymmetricLaw law) {
    return of(law.inverseTail(toWide()));
  }

  // Going through the nearer tail keeps the digits of a probability close to 1.
  default Num cdf(SymmetricLaw law) {
    return signum() > 0 ? of(1).minus(tail(law)) : tail(law);
  }

  default Num quantile(SymmetricLaw law) {
    return toDouble() > 0.5 ? of(1).minus(this).inverseTail(law) : inverseTail(law).negate();
  }
}
