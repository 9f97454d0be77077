package org.copula4j.engine.numerics.number;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The elementary functions of finite, non-zero {@link Big} numbers, to within one last bit. */
final class BigFunctions {
  private static final int GUARD = 32;

  /** Arguments above 2^this would need as many extra bits to be reduced. */
  private static final int LARGEST_SCALE = 4096;

  private static final Map<Integer, Big> LN2 = new ConcurrentHashMap<>();
  private static final Map<Integer, Big> PI = new ConcurrentHashMap<>();

  private BigFunctions() {}

  static Big exp(Big x) {
    if (scale(x) > LARGEST_SCALE) {
      return x.of(x.signum() > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    Big wide = x.withBits(x.bits() + GUARD + Math.max(0, scale(x)));
    Big ln2 = ln2(wide.bits());
    BigInteger twos = nearest(wide.over(ln2));
    Big rest = wide.minus(ln2.times(wide.of(twos))).withBits(x.bits() + GUARD);
    return smallExpm1(rest).plus(x.of(1)).timesPowerOfTwo(twos).withBits(x.bits());
  }

  static Big expm1(Big x) {
    Big wide = x.withBits(x.bits() + GUARD);
    return (scale(x) <= 0 ? smallExpm1(wide) : exp(wide).minus(x.of(1))).withBits(x.bits());
  }

  static Big log(Big x) {
    Big wide = x.withBits(x.bits() + GUARD);
    BigInteger twos = wide.times(x.of(0.75)).scale(); // Zero near 1, where a sum would cancel.
    Big near = smallLog1p(wide.timesPowerOfTwo(twos.negate()).minus(x.of(1)));
    return near.plus(ln2(wide.bits()).times(wide.of(twos))).withBits(x.bits());
  }

  static Big log1p(Big x) {
    Big wide = x.withBits(x.bits() + GUARD);
    return (scale(x) < 0 ? smallLog1p(wide) : wide.plus(x.of(1)).log()).withBits(x.bits());
  }

  static Big sin(Big x) {
    return shiftedSin(x, 0);
  }

  static Big cos(Big x) {
    return shiftedSin(x, 0.5);
  }

  static Big asin(Big x) {
    Big wide = x.withBits(x.bits() + GUARD);
    Big one = wide.of(1);
    Big cosine = one.minus(wide).times(one.plus(wide)).sqrt();
    if (Double.isNaN(cosine.signum())) {
      return x.of(Double.NaN);
    }
    Big angle = scale(x) < -30 ? wide : wide.of(StrictMath.atan2(x.toDouble(), cosine.toDouble()));
    // Adding the sine of what is missing triples the digits.
    for (int good = 48; good < wide.bits(); good *= 3) {
      angle = angle.plus(wide.times(angle.cos()).minus(cosine.times(angle.sin())));
    }
    return angle.withBits(x.bits());
  }

  /** Returns sin(x + halfTurns * pi). */
  private static Big shiftedSin(Big x, double halfTurns) {
    if (scale(x) > LARGEST_SCALE) {
      return x.of(Double.NaN);
    }
    // Twice the bits, as x may agree with a multiple of pi in all of its own.
    Big wide = x.withBits(2 * x.bits() + GUARD + Math.max(0, scale(x)));
    Big pi = constant(PI, wide.bits(), BigFunctions::computePi);
    BigInteger turns = nearest(wide.over(pi).plus(wide.of(halfTurns)));
    Big rest = wide.plus(pi.times(wide.of(halfTurns).minus(wide.of(turns))));
    Big sine = sinSeries(rest.withBits(x.bits() + GUARD)).withBits(x.bits());
    return turns.testBit(0) ? sine.negate() : sine;
  }

  private static Big sinSeries(Big x) {
    Big factor = x.times(x).negate();
    Big sum = x;
    Big term = x;
    for (int k = 2; matters(term, sum); k += 2) {
      term = term.times(factor).over(x.of(k * (k + 1.0)));
      sum = sum.plus(term);
    }
    return sum;
  }

  /** Halves the argument until the series is short, then undoes that by y -> y (y + 2). */
  private static Big smallExpm1(Big x) {
    int halvings = Math.max(0, (int) Math.sqrt(x.bits()) + scale(x));
    Big small = x.timesPowerOfTwo(BigInteger.valueOf(-halvings));
    Big sum = small;
    Big term = small;
    for (int k = 2; matters(term, sum); k++) {
      term = term.times(small).over(x.of(k));
      sum = sum.plus(term);
    }
    Big two = x.of(2);
    for (int i = 0; i < halvings; i++) {
      sum = sum.times(sum.plus(two));
    }
    return sum;
  }

  /** Starts from the double result, so that each term of the series gains some 50 bits. */
  private static Big smallLog1p(Big x) {
    Big guess = x.of(StrictMath.log1p(x.toDouble()));
    Big reached = smallExpm1(guess);
    Big missing = x.minus(reached).over(reached.plus(x.of(1)));
    Big sum = guess.plus(missing);
    Big power = missing;
    for (int k = 2; matters(power, sum); k++) {
      power = power.times(missing).negate();
      sum = sum.plus(power.over(x.of(k)));
    }
    return sum;
  }

  private static Big ln2(int bits) {
    return constant(LN2, bits, zero -> arcSeries(zero, 3, 1).times(zero.of(2)));
  }

  /** Machin's formula. */
  private static Big computePi(Big zero) {
    return arcSeries(zero, 5, -1)
        .times(zero.of(16))
        .minus(arcSeries(zero, 239, -1).times(zero.of(4)));
  }

  /** Returns atanh(1/n) for the sign 1 and atan(1/n) for -1, in fixed point, which is quick. */
  private static Big arcSeries(Big zero, int n, int sign) {
    BigInteger power = BigInteger.ONE.shiftLeft(zero.bits()).divide(BigInteger.valueOf(n));
    BigInteger ratio = BigInteger.valueOf((long) sign * n * n);
    BigInteger sum = BigInteger.ZERO;
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(ratio);
    }
    return zero.of(sum).timesPowerOfTwo(BigInteger.valueOf(-zero.bits()));
  }

  private static Big constant(Map<Integer, Big> known, int bits, UnaryOperator<Big> compute) {
    int tier = 2 * Integer.highestOneBit(bits);
    return known.computeIfAbsent(tier, b -> compute.apply(Big.zero(b + GUARD))).withBits(bits);
  }

  private static boolean matters(Big term, Big sum) {
    return term.isRegular()
        && sum.scale().subtract(term.scale()).compareTo(BigInteger.valueOf(sum.bits())) <= 0;
  }

  private static BigInteger nearest(Big x) {
    return x.plus(x.of(0.5)).toBigInteger();
  }

  private static int scale(Big x) {
    BigInteger scale = x.scale();
    return scale.bitLength() < 30 ? scale.intValue() : scale.signum() << 29;
  }
}
