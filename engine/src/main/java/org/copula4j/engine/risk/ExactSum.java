package org.copula4j.engine.risk;

import java.io.Serializable;
import java.math.BigInteger;

/** A sum of doubles without rounding, so that it does not depend on the order of its terms. */
final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int DIGITS = 68;
  private static final long DIGIT = 0xFFFFFFFFL;
  private static final int MOST_UNCARRIED = 1 << 29;

  /** Base 2^32, in units of 2^-1074; the spare bits of each digit hold pending carries. */
  private final long[] digits = new long[DIGITS];

  private int uncarried;
  private double infinite;

  void add(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> 52) & 0x7FF;
    if (exponent == 0x7FF) {
      infinite += value;
      return;
    }
    long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
    int position = Math.max(exponent - 1, 0);
    int shift = position & 31;
    long sign = (bits >> 63) | 1;
    long high = mantissa >>> (32 - shift);
    digits[position >> 5] += sign * ((mantissa << shift) & DIGIT);
    digits[(position >> 5) + 1] += sign * (high & DIGIT);
    digits[(position >> 5) + 2] += sign * (high >>> 32);
    if (++uncarried >= MOST_UNCARRIED) {
      carry();
    }
  }

  void add(ExactSum other) {
    for (int i = 0; i < DIGITS; i++) {
      digits[i] += other.digits[i];
    }
    infinite += other.infinite;
    carry();
  }

  /** Returns the sum over a divisor, which may bring a sum beyond the doubles back among them. */
  double over(double divisor) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = DIGITS - 1; i >= 0; i--) {
      sum = sum.shiftLeft(32).add(BigInteger.valueOf(digits[i]));
    }
    int dropped = Math.max(0, sum.bitLength() - 128);
    return Math.scalb(sum.shiftRight(dropped).doubleValue() / divisor, dropped - 1074) + infinite;
  }

  private void carry() {
    for (int i = 0; i < DIGITS - 1; i++) {
      digits[i + 1] += digits[i] >> 32;
      digits[i] &= DIGIT;
    }
    uncarried = 0;
  }
}
