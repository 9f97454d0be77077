package org.copula4j.engine.model.validity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.copula4j.engine.numerics.number.Wide;

/**
 * A place where a {@link Condition} surely fails.
 *
 * @param point its coordinates, which may be too small for a double
 * @param output which output is negative there
 */
record Violation(List<Wide> point, int output) {
  static Optional<Violation> at(Condition condition, Wide... point) {
    int output = condition.examine(point);
    return output < 0 ? Optional.empty() : Optional.of(new Violation(List.of(point), output));
  }

  double[] coordinates() {
    return point.stream().mapToDouble(Wide::toDouble).toArray();
  }

  /** Returns the point for a message. */
  String where() {
    String text = point.stream().map(Violation::describe).collect(Collectors.joining(", "));
    return point.size() == 1 ? text : "(" + text + ")";
  }

  static String describe(Wide coordinate) {
    double u = coordinate.toDouble();
    if (u == 0 && coordinate.signum() > 0) {
      return "exp(" + number(coordinate.log().toDouble()) + ")";
    }
    return u > 0.999 && u < 1 ? "1 - " + number(1 - u) : number(u);
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : "infinite";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1 && Math.abs(value) < 1e6;
    return (plain ? rounded.toPlainString() : rounded.toString()).replace('E', 'e');
  }
}
