package org.copula4j.benchmarks.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A bound that each of some figures must meet.
 *
 * @param figures the figures by the name of their case; the name is empty if there is just one
 */
public record Target(String claim, boolean isMinimum, double bound, Map<String, Figure> figures) {
  /** What the figures say, worst first. */
  public enum Verdict {
    MISSED,
    UNDECIDED,
    HOLDS
  }

  public static Target atLeast(String claim, double bound, Map<String, Figure> figures) {
    return new Target(claim, true, bound, new LinkedHashMap<>(figures));
  }

  public static Target atLeast(String claim, double bound, Figure figure) {
    return atLeast(claim, bound, Map.of("", figure));
  }

  public static Target atMost(String claim, double bound, Map<String, Figure> figures) {
    return new Target(claim, false, bound, new LinkedHashMap<>(figures));
  }

  public static Target atMost(String claim, double bound, Figure figure) {
    return atMost(claim, bound, Map.of("", figure));
  }

  /** One miss decides; short of that, so does one figure that is lacking. */
  public Verdict verdict() {
    return figures.values().stream()
        .map(this::verdictOn)
        .min(Comparator.naturalOrder())
        .orElse(Verdict.UNDECIDED);
  }

  private Verdict verdictOn(Figure figure) {
    boolean met = isMinimum ? figure.value() >= bound : figure.value() <= bound;
    if (!figure.isMeasured() || (figure.isLowerBound() && met != isMinimum)) {
      return Verdict.UNDECIDED;
    }
    return met ? Verdict.HOLDS : Verdict.MISSED;
  }

  /** Returns the measured figure that is nearest to missing, or furthest past it. */
  public Figure worst() {
    Comparator<Figure> ascending = Comparator.comparingDouble(Figure::value);
    return figures.values().stream()
        .filter(Figure::isMeasured)
        .min(isMinimum ? ascending : ascending.reversed())
        .orElse(Figure.of(Double.NaN));
  }

  /** Returns the named cases that have a verdict. */
  public List<String> cases(Verdict verdict) {
    return figures.entrySet().stream()
        .filter(entry -> !entry.getKey().isEmpty() && verdictOn(entry.getValue()) == verdict)
        .map(Map.Entry::getKey)
        .toList();
  }

  String requirement() {
    String number = BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    return (isMinimum ? "at least " : "at most ") + number;
  }
}
