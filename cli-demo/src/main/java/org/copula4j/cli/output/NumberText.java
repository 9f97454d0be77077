package org.copula4j.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Single numbers as text, the same in every locale. NaN is refused: it is never a result. */
public final class NumberText {
  private NumberText() {}

  /** The shortest text that parses back to the same double. */
  public static String exact(double value) {
    return NumberOutput.toString(requireNumber(value), true);
  }

  /** For people: at most this many significant digits, with an exponent only at extreme sizes. */
  public static String significant(double value, int digits) {
    if (Double.isInfinite(requireNumber(value))) {
      return exact(value);
    }
    BigDecimal rounded =
        new BigDecimal(value)
            .round(new MathContext(digits, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int power = rounded.precision() - rounded.scale() - 1;
    return power >= -4 && power < Math.max(digits, 9)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
  }

  /** For people: this many decimals, so that a column lines up. */
  public static String fixed(double value, int decimals) {
    return Math.abs(requireNumber(value)) >= 1e15
        ? significant(value, 6)
        : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  static double requireNumber(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("A result is NaN, which is never written.");
    }
    return value;
  }
}
