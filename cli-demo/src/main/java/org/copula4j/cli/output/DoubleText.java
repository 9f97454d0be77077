package org.copula4j.cli.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Writes batches of doubles as decimal text that parses back to the same bits.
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

  /** A power of ten that no double has, which marks those that {@link #writeRare} takes. */
  private static final int RARE = -1000;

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

  /** The numbers to write, which the caller fills in. */
  final double[] values;

  private final int[] powers;

  /** V's integer part; then the 17 digits as a number; then the first of them. */
  private final long[] digits;

  private final long[] fractions;
  private final long[] reaches;

  // Digits 2 to 9 and 10 to 17, a byte each.
  private final long[] middles;
  private final long[] lasts;

  DoubleText(int size) {
    values = new double[size];
    powers = new int[size];
    digits = new long[size];
    fractions = new long[size];
    reaches = new long[size];
    middles = new long[size];
    lasts = new long[size];
  }

  /** Finds the digits of the first values. Short loops let the processor overlap more numbers. */
  void convert(int count) {
    scale(count);
    round(count);
    split(count);
  }

  private void scale(int count) {
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      int exponent = (int) (bits >>> 52) & 0x7FF;
      Spacing spacing = SPACINGS[exponent];
      if (spacing == null) {
        spacing = Spacing.of(exponent - 1075);
        SPACINGS[exponent] = spacing;
      }
      long m = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
      long fraction = ((m * spacing.high) & (ONE - 1)) + Math.multiplyHigh(m << 1, spacing.low);
      digits[i] = Math.multiplyHigh(m << (64 - POINT), spacing.high) + (fraction >>> POINT);
      fraction &= ONE - 1;
      long reach = (spacing.high >>> 1) - MARGIN;
      boolean rare = exponent == 0 || exponent == 0x7FF;
      if (m == HIDDEN_BIT) {
        reach >>>= 1; // Below a power of two, doubles lie twice as close.
        rare |= Math.min(fraction, ONE - fraction) >= reach;
      }
      fractions[i] = fraction;
      reaches[i] = reach;
      powers[i] = rare ? RARE : 16 - spacing.k;
    }
  }

  private void round(int count) {
    for (int i = 0; i < count; i++) {
      long whole = digits[i];
      long fraction = fractions[i];
      long nearestTen = (Math.multiplyHigh(whole + 5, 0x6666666666666667L) >>> 2) * 10;
      long distance = Math.abs(((whole - nearestTen) << POINT) + fraction);
      // Masks, because on random digits a branch would be mispredicted every other time.
      long useTen = (distance - reaches[i]) >> 63;
      long rounded = (nearestTen & useTen) | ((whole + (fraction >>> (POINT - 1))) & ~useTen);
      long sixteenDigits = (rounded - 10_000_000_000_000_000L) >> 63;
      digits[i] = rounded + (rounded * 9 & sixteenDigits);
      powers[i] += (int) sixteenDigits;
    }
  }

  private void split(int count) {
    for (int i = 0; i < count; i++) {
      long firstNine = digits[i] / 100_000_000;
      long first = (firstNine * 1_441_151_881) >>> 57; // firstNine / 10^8
      middles[i] = spread(firstNine - first * 100_000_000);
      lasts[i] = spread(digits[i] - firstNine * 100_000_000);
      digits[i] = first;
    }
  }

  /** Writes a converted value without trailing zeros, and returns the position after it. */
  int write(int i, byte[] out, int start) {
    int power = powers[i];
    if (power <= RARE) {
      return writeRare(values[i], out, start);
    }
    out[start] = '-';
    int at = start + (int) (Double.doubleToRawLongBits(values[i]) >>> 63);
    if (power < 0 && power >= -4) {
      EIGHT_BYTES.set(out, at, ZERO_POINT_ZEROS);
      return writeDigits(i, out, at + 1 - power);
    }
    int end = writeDigits(i, out, at + 1);
    boolean plain = power >= 0 && power < 16;
    int point = at + (plain ? power + 1 : 1);
    for (int j = at; j < point; j++) {
      out[j] = out[j + 1];
    }
    out[point] = '.';
    end = end > point + 1 ? end : point;
    return plain ? end : writeExponent(power, out, end);
  }

  /** Stores all 17 digits and returns the position after the last one that is not zero. */
  private int writeDigits(int i, byte[] out, int at) {
    long middle = middles[i];
    long last = lasts[i];
    out[at] = (byte) ('0' + digits[i]);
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
