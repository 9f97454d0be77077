package org.copula4j.engine.numerics.number;

/** A double with a second double for its exponent: 53 bits, and a range up to 2^(10^308). */
public final class Wide implements Num {
  public static final Wide ZERO = new Wide(0, 0);
  public static final Wide ONE = new Wide(1, 0);
  public static final Wide INFINITY = new Wide(Double.POSITIVE_INFINITY, 0);
  static final Wide NAN = new Wide(Double.NaN, 0);

  /** From this size on an exponent rounds, which loses whole factors of 2. */
  public static final double INEXACT_EXPONENT = 0x1p52;

  /** Up to this binary exponent a value is a plain double, whose products cannot overflow. */
  private static final int PLAIN = 500;

  private static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
  private static final double LN2_LOW = 0x1.abc9e3b39803fp-56;

  private final double significand;
  private final double exponent;

  private Wide(double significand, double exponent) {
    this.significand = significand;
    this.exponent = exponent;
  }

  public static Wide valueOf(double value) {
    return scaled(value, 0);
  }

  /** Returns value * 2^exponent. */
  public static Wide scaled(double value, double exponent) {
    int own = Math.getExponent(value);
    if (exponent == 0 && Math.abs(own) <= PLAIN) {
      return new Wide(value, 0);
    } else if (value == 0 || !Double.isFinite(value)) {
      return new Wide(value + 0.0, 0);
    } else if (own < Double.MIN_EXPONENT) {
      return scaled(value * 0x1p100, exponent - 100);
    }
    double total = exponent + own;
    if (Math.abs(total) <= PLAIN) {
      return new Wide(Math.scalb(value, (int) exponent), 0);
    } else if (Double.isInfinite(total)) {
      return total < 0 ? ZERO : new Wide(value * total, 0);
    }
    return new Wide(Math.scalb(value, -own), total);
  }

  double significand() {
    return significand;
  }

  double exponent() {
    return exponent;
  }

  public boolean isFinite() {
    return Double.isFinite(significand);
  }

  /** Returns the size of the binary exponent, or 0 for a plain double. */
  public double exponentSize() {
    return Math.abs(exponent);
  }

  public boolean isInfinite() {
    return Double.isInfinite(significand);
  }

  public Wide abs() {
    return significand < 0 ? negate() : this;
  }

  /** Returns false if either is NaN. */
  public boolean isAtMost(Wide other) {
    return exponent == other.exponent
        ? significand <= other.significand
        : minus(other).signum() <= 0;
  }

  @Override
  public Wide of(Wide value) {
    return value;
  }

  @Override
  public Wide toWide() {
    return this;
  }

  @Override
  public double toDouble() {
    return exponent == 0 ? significand : Math.scalb(significand, (int) exponent);
  }

  @Override
  public double signum() {
    return Math.signum(significand);
  }

  @Override
  public Wide negate() {
    return new Wide(0 - significand, exponent);
  }

  @Override
  public Wide plus(Num addend) {
    Wide other = (Wide) addend;
    if (exponent == other.exponent || !isFinite() || !other.isFinite()) {
      return scaled(significand + other.significand, exponent);
    } else if (significand == 0 || other.significand == 0) {
      return significand == 0 ? other : this;
    }
    Wide high = exponent > other.exponent ? this : other;
    Wide low = exponent > other.exponent ? other : this;
    double aligned = Math.scalb(low.significand, (int) (low.exponent - high.exponent));
    return scaled(high.significand + aligned, high.exponent);
  }

  @Override
  public Wide times(Num factor) {
    Wide other = (Wide) factor;
    return scaled(significand * other.significand, exponent + other.exponent);
  }

  public Wide times(double factor) {
    return times(valueOf(factor));
  }

  @Override
  public Wide over(Num divisor) {
    Wide other = (Wide) divisor;
    return scaled(significand / other.significand, exponent - other.exponent);
  }

  @Override
  public Wide sqrt() {
    double half = Math.floor(exponent / 2);
    return scaled(Math.sqrt(significand * (1 + (exponent - 2 * half))), half);
  }

  @Override
  public Wide exp() {
    double x = toDouble();
    if (Math.abs(x) < 700 || !Double.isFinite(x)) {
      return valueOf(StrictMath.exp(x));
    }
    double twos = Math.rint(x / LN2_HIGH);
    // Beyond 2^52 the argument has no fraction left, so only the exponent means anything.
    double rest =
        Math.abs(twos) < 0x1p52 ? Math.fma(-twos, LN2_LOW, Math.fma(-twos, LN2_HIGH, x)) : 0;
    return scaled(StrictMath.exp(rest), twos);
  }

  @Override
  public Wide expm1() {
    double x = toDouble();
    return exponent < 0 ? this : x > 700 ? exp() : valueOf(StrictMath.expm1(x));
  }

  @Override
  public Wide log() {
    return valueOf(Math.fma(exponent, LN2_HIGH, StrictMath.log(significand) + exponent * LN2_LOW));
  }

  @Override
  public Wide log1p() {
    return exponent < 0 ? this : exponent > 0 ? log() : valueOf(StrictMath.log1p(significand));
  }

  @Override
  public Wide sin() {
    return exponent < 0 ? this : valueOf(StrictMath.sin(toDouble()));
  }

  @Override
  public Wide cos() {
    return valueOf(StrictMath.cos(toDouble()));
  }

  @Override
  public Wide asin() {
    return exponent < 0 ? this : valueOf(StrictMath.asin(toDouble()));
  }

  @Override
  public Wide floor() {
    if (exponent < 0) {
      return valueOf(significand < 0 ? -1 : 0);
    }
    return exponent > 0 ? this : valueOf(Math.floor(significand));
  }

  @Override
  public String toString() {
    return exponent == 0 ? Double.toString(significand) : significand + " * 2^" + exponent;
  }
}
