package org.copula4j.engine.numerics.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A binary floating-point number of any precision. Its exponent is unbounded, which Commons Math's
 * {@code Dfp} does not offer: a generator such as 2^(1/u) passes that type's range at u = 1e-6.
 */
public final class Big implements Num {
  private final BigInteger significand;
  private final BigInteger exponent;

  /** An infinity or NaN, or 0 for every finite number. */
  private final double special;

  private final int bits;
  private final boolean rounded;

  private Big(
      BigInteger significand, BigInteger exponent, double special, int bits, boolean rounded) {
    this.significand = significand;
    this.exponent = exponent;
    this.special = special;
    this.bits = bits;
    this.rounded = rounded;
  }

  /** Returns the zero of the arithmetic with that many bits. */
  public static Big zero(int bits) {
    return new Big(BigInteger.ZERO, BigInteger.ZERO, 0, bits, false);
  }

  private static Big round(BigInteger significand, BigInteger exponent, int bits, boolean inexact) {
    if (significand.signum() == 0) {
      return zero(bits);
    }
    int excess = significand.bitLength() - bits;
    if (excess <= 0) {
      return new Big(significand, exponent, 0, bits, inexact);
    }
    BigInteger kept = significand.shiftRight(excess);
    return new Big(
        significand.testBit(excess - 1) ? kept.add(BigInteger.ONE) : kept,
        exponent.add(BigInteger.valueOf(excess)),
        0,
        bits,
        inexact || significand.getLowestSetBit() < excess);
  }

  public int bits() {
    return bits;
  }

  /** Returns whether the operation that made this number lost anything. */
  boolean wasRounded() {
    return rounded;
  }

  Big withBits(int precision) {
    return special != 0
        ? new Big(significand, exponent, special, precision, false)
        : round(significand, exponent, precision, true);
  }

  /** Returns the n for which the magnitude lies in [2^(n-1), 2^n]. */
  BigInteger scale() {
    return exponent.add(BigInteger.valueOf(significand.bitLength()));
  }

  Big timesPowerOfTwo(BigInteger power) {
    return isRegular() ? new Big(significand, exponent.add(power), 0, bits, rounded) : this;
  }

  /** Returns the floor of a number whose scale fits an int. */
  BigInteger toBigInteger() {
    return scale().signum() < 0
        ? BigInteger.valueOf(Math.min(0, significand.signum()))
        : significand.shiftLeft(exponent.intValueExact());
  }

  /** Returns whether this is finite and not zero. */
  boolean isRegular() {
    return significand.signum() != 0;
  }

  /** Returns a double that behaves like this number beside a zero, an infinity or NaN. */
  private double kind() {
    return special + significand.signum();
  }

  Big of(BigInteger value) {
    return round(value, BigInteger.ZERO, bits, false);
  }

  @Override
  public Big of(double value) {
    return of(Wide.valueOf(value));
  }

  @Override
  public Big of(Wide value) {
    double m = value.significand();
    if (m == 0 || !Double.isFinite(m)) {
      return new Big(BigInteger.ZERO, BigInteger.ZERO, m, bits, false);
    }
    int shift = Math.getExponent(m) - 52;
    long whole = (long) Math.scalb(m, -shift);
    int zeros = Long.numberOfTrailingZeros(whole);
    BigInteger power = BigInteger.valueOf((long) shift + zeros);
    if (value.exponent() != 0) {
      power = power.add(new BigDecimal(value.exponent()).toBigInteger());
    }
    return new Big(BigInteger.valueOf(whole >> zeros), power, 0, bits, false);
  }

  @Override
  public Wide toWide() {
    if (!isRegular()) {
      return Wide.valueOf(special);
    }
    int excess = Math.max(0, significand.bitLength() - 128);
    return Wide.scaled(
        significand.shiftRight(excess).doubleValue(), exponent.doubleValue() + excess);
  }

  @Override
  public double signum() {
    return Math.signum(kind());
  }

  @Override
  public Big negate() {
    return new Big(significand.negate(), exponent, 0 - special, bits, rounded);
  }

  @Override
  public Big plus(Num addend) {
    Big other = (Big) addend;
    if (special != 0 || other.special != 0) {
      return of(kind() + other.kind());
    } else if (!isRegular() || !other.isRegular()) {
      Big kept = isRegular() ? this : other;
      return round(kept.significand, kept.exponent, bits, false);
    }
    BigInteger gap = scale().subtract(other.scale());
    if (gap.bitLength() > 30 || Math.abs(gap.intValue()) > bits + 2) {
      return (gap.signum() > 0 ? this : other).withBits(bits);
    }
    int shift = exponent.subtract(other.exponent).intValue();
    return shift >= 0
        ? round(significand.shiftLeft(shift).add(other.significand), other.exponent, bits, false)
        : round(other.significand.shiftLeft(-shift).add(significand), exponent, bits, false);
  }

  @Override
  public Big minus(Num other) {
    return plus(other.negate());
  }

  @Override
  public Big times(Num factor) {
    Big other = (Big) factor;
    if (!isRegular() || !other.isRegular()) {
      return of(kind() * other.kind());
    }
    return round(
        significand.multiply(other.significand), exponent.add(other.exponent), bits, false);
  }

  @Override
  public Big over(Num divisor) {
    Big other = (Big) divisor;
    if (!isRegular() || !other.isRegular()) {
      return of(kind() / other.kind());
    }
    int shift = bits + 2 + other.significand.bitLength() - significand.bitLength();
    BigInteger[] parts = significand.shiftLeft(shift).divideAndRemainder(other.significand);
    BigInteger power = exponent.subtract(other.exponent).subtract(BigInteger.valueOf(shift));
    return round(parts[0], power, bits, parts[1].signum() != 0);
  }

  @Override
  public Big sqrt() {
    if (significand.signum() <= 0) {
      return of(Math.sqrt(kind()));
    }
    BigInteger half = scale().shiftRight(1);
    Big reduced = withBits(bits + 8).timesPowerOfTwo(half.shiftLeft(1).negate());
    Big root = reduced.of(Math.sqrt(reduced.toDouble()));
    for (int good = 50; good < bits + 8; good *= 2) {
      root = root.plus(reduced.over(root)).timesPowerOfTwo(BigInteger.valueOf(-1));
    }
    return root.timesPowerOfTwo(half).withBits(bits);
  }

  @Override
  public Big exp() {
    return isRegular() ? BigFunctions.exp(this) : of(StrictMath.exp(special));
  }

  @Override
  public Big expm1() {
    return isRegular() ? BigFunctions.expm1(this) : of(StrictMath.expm1(special));
  }

  @Override
  public Big log() {
    return significand.signum() > 0 ? BigFunctions.log(this) : of(StrictMath.log(kind()));
  }

  @Override
  public Big log1p() {
    return isRegular() ? BigFunctions.log1p(this) : of(StrictMath.log1p(special));
  }

  @Override
  public Big sin() {
    return isRegular() ? BigFunctions.sin(this) : of(StrictMath.sin(special));
  }

  @Override
  public Big cos() {
    return isRegular() ? BigFunctions.cos(this) : of(StrictMath.cos(special));
  }

  @Override
  public Big asin() {
    return isRegular() ? BigFunctions.asin(this) : of(StrictMath.asin(special));
  }

  @Override
  public Big floor() {
    return !isRegular() || exponent.signum() >= 0 ? this : of(toBigInteger());
  }

  @Override
  public String toString() {
    return toWide().toString();
  }
}
