package org.copula4j.engine.margin.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.copula4j.engine.margin.law.NamedMargin;

/** Numbers as messages show them. */
final class Figures {
  private Figures() {}

  static String brief(double x) {
    return digits(x, 5);
  }

  static String digits(double x, int digits) {
    return Double.isFinite(x)
        ? NamedMargin.print(new BigDecimal(x).round(new MathContext(digits)).doubleValue())
        : x > 0 ? "infinity" : "-infinity";
  }

  static String percent(double share) {
    return digits(100 * share, 3) + "%";
  }
}
