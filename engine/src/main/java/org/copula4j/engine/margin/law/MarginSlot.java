package org.copula4j.engine.margin.law;

import org.copula4j.spi.Interval;

/**
 * A parameter of a family of margins, with what reading and fitting it needs.
 *
 * @param searched the values among which the likelihood is bounded and worth searching
 * @param byDefault its value where a call leaves it out; NaN if it has none
 */
public record MarginSlot(
    String name, Interval range, Interval searched, double byDefault, Role role) {
  /** How a parameter is estimated. */
  public enum Role {
    REGULAR,
    /** An end of the support, whose estimate is the outermost value. */
    EDGE,
    /** An end of the support that keeps its default unless a number is given. */
    KNOWN,
    /** A whole number, no less than the greatest value. */
    COUNT
  }

  public static MarginSlot of(String name, Interval range) {
    return new MarginSlot(name, range, range, Double.NaN, Role.REGULAR);
  }

  static MarginSlot real(String name) {
    return of(name, Interval.all());
  }

  static MarginSlot positive(String name) {
    return of(name, Interval.above(0));
  }

  static MarginSlot probability(String name) {
    return of(name, Interval.open(0, 1));
  }

  MarginSlot orElse(double value) {
    return new MarginSlot(name, range, searched, value, role);
  }

  MarginSlot searchedIn(Interval values) {
    return new MarginSlot(name, range, values, byDefault, role);
  }

  MarginSlot as(Role other) {
    return new MarginSlot(name, range, searched, byDefault, other);
  }

  public boolean admits(double value) {
    return range.contains(value) && (role != Role.COUNT || value == Math.rint(value));
  }

  public String refusal(String family, double value) {
    if (Double.isNaN(value)) {
      return "no " + name + " of " + family + " can be computed in doubles from such numbers";
    }
    String wanted =
        role == Role.COUNT
            ? "a whole number, at least 1"
            : range.equals(Interval.all())
                ? "finite"
                : range.equals(Interval.above(0)) ? "positive and finite" : "in " + range;
    return name + " of " + family + " must be " + wanted + ", but is " + NamedMargin.print(value);
  }
}
