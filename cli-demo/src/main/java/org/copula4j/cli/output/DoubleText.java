package org.copula4j.cli.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Writes a double as decimal text that parses back to the same bits, without allocating.
 *
 * <p>For x = m 2^e, take the k that puts the spacing of doubles, s = 2^e 10^k, in [1, 10). Every
 * number closer than s/2 to V = m s reads back as x. That interval holds the integer nearest to V
 * and at most one multiple of ten, which is the shorter text and wins.
 */
final class DoubleText {
  /** The length of the longest text, such as -1.2345678901234567e-308. */
  static final int MAX_LENGTH = 24;

  /** The bytes that a call may touch: digits are stored eight at a time. */
  static final int ROOM = 32;

  private static final int POINT = 59;
  private static final long ONE = 1L << POINT;

  /** Exceeds the truncation error of V and s, in units of 2^-59. */
  private static final long MARGIN = 8;

  private static final long HIDDEN_BIT = 1L << 52;
  private static final long ZEROS = 0x3030303030303030L;
  private static final long ZERO_POINT_ZEROS = 0x3030303030302E30L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int[] FOUR_DIGITS = fourDigits();

  /** Filled on demand. A race is harmless, as entries are immutable and equal. */
  private static final @Nullable Spacing[] SPACINGS = new Spacing[2048];

  /** s = high 2^-59 + low 2^-122, rounded down, and its k. */
  private record Spacing(long high, long low, int k) {
    static Spacing of(int e) {
      int k = -(int) Math.floor(e * Math.log10(2));
      BigInteger fixed =
          BigInteger.TEN
              .pow(Math.max(k, 0))
              .shiftLeft(e + POINT + 63)
              .divide(BigInteger.TEN.pow(Math.max(-k, 0)));
      return new Spacing(
          fixed.shiftRight(63).longValueExact(), fixed.longValue() & Long.MAX_VALUE, k);
    }
  }

  private DoubleText() {}

  /** Writes {@code value} at {@code start} and returns the position after it. */
  static int write(double value, byte[] out, int start) {
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> 52) & 0x7FF;
    if (exponent == 0 || exponent == 0x7FF) {
      return writeRare(value, out, start);
    }
    Spacing spacing = SPACINGS[exponent];
    if (spacing == null) {
      spacing = Spacing.of(exponent - 1075);
      SPACINGS[exponent] = spacing;
    }
    long m = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    long fraction = ((m * spacing.high) & (ONE - 1)) + Math.multiplyHigh(m << 1, spacing.low);
    long whole = Math.multiplyHigh(m << (64 - POINT), spacing.high) + (fraction >>> POINT);
    fraction &= ONE - 1;

    long reach = (spacing.high >>> 1) - MARGIN;
    if (m == HIDDEN_BIT) {
      reach >>>= 1; // Below a power of two, doubles lie twice as close.
      if (Math.min(fraction, ONE - fraction) >= reach) {
        return writeRare(value, out, start);
      }
    }
    long nearestTen = Math.multiplyHigh(whole + 5, 0x6666666666666667L) >>> 2;
    long distance = Math.abs(((whole - nearestTen * 10) << POINT) + fraction);
    // Masks, because on random digits a branch would be mispredicted every other time.
    long useTen = (distance - reach) >> 63;
    long digits = (nearestTen * 10 & useTen) | ((whole + (fraction >>> (POINT - 1))) & ~useTen);
    long sixteenDigits = (digits - 10_000_000_000_000_000L) >> 63;
    digits += digits * 9 & sixteenDigits;

    out[start] = '-';
    return layOut(digits, 16 - spacing.k + (int) sixteenDigits, out, start + (int) (bits >>> 63));
  }

  /** Writes d.dddddddddddddddd times 10^power without its trailing zeros. */
  private static int layOut(long digits, int power, byte[] out, int at) {
    if (power < 0 && power >= -4) {
      EIGHT_BYTES.set(out, at, ZERO_POINT_ZEROS);
      return writeDigits(digits, out, at + 1 - power);
    }
    int end = writeDigits(digits, out, at + 1);
    boolean plain = power >= 0 && power < 16;
    int point = at + (plain ? power + 1 : 1);
    for (int i = at; i < point; i++) {
      out[i] = out[i + 1];
    }
    out[point] = '.';
    end = end > point + 1 ? end : point;
    return plain ? end : writeExponent(power, out, end);
  }

  /** Stores all 17 digits and returns the position after the last one that is not zero. */
  private static int writeDigits(long digits, byte[] out, int at) {
    long firstNine = digits / 100_000_000;
    long first = (firstNine * 1_441_151_881) >>> 57; // firstNine / 10^8
    long middle = spread(firstNine - first * 100_000_000);
    long last = spread(digits - firstNine * 100_000_000);
    out[at] = (byte) ('0' + first);
    EIGHT_BYTES.set(out, at + 1, middle | ZEROS);
    EIGHT_BYTES.set(out, at + 9, last | ZEROS);
    return last != 0
        ? at + 17 - (Long.numberOfLeadingZeros(last) >>> 3)
        : at + 9 - (Long.numberOfLeadingZeros(middle) >>> 3);
  }

  /** Splits a number below 10^8 into one digit a byte, the leading digit lowest. */
  private static long spread(long eightDigits) {
    int upper = (int) ((eightDigits * 109_951_163) >>> 40); // eightDigits / 10,000
    return FOUR_DIGITS[upper] | ((long) FOUR_DIGITS[(int) eightDigits - upper * 10_000] << 32);
  }

  private static int[] fourDigits() {
    int[] table = new int[10_000];
    for (int i = 1; i < table.length; i++) {
      table[i] = (table[i / 10] >>> 8) | ((i % 10) << 24);
    }
    return table;
  }

  private static int writeExponent(int power, byte[] out, int start) {
    int at = start;
    out[at++] = 'e';
    if (power < 0) {
      out[at++] = '-';
    }
    int size = Math.abs(power);
    for (int unit = size >= 100 ? 100 : size >= 10 ? 10 : 1; unit > 0; unit /= 10) {
      out[at++] = (byte) ('0' + size / unit % 10);
    }
    return at;
  }

  /** Zeros, subnormals, infinities and a few powers of two. */
  private static int writeRare(double value, byte[] out, int start) {
    String text = Double.doubleToRawLongBits(value) == 0 ? "0" : NumberText.exact(value);
    for (int i = 0; i < text.length(); i++) {
      out[start + i] = (byte) text.charAt(i);
    }
    return start + text.length();
  }
}
