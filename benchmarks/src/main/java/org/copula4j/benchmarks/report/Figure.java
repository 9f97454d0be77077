package org.copula4j.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.copula4j.benchmarks.protocol.Timing;

/**
 * A positive result.
 *
 * @param value the number, or NaN if it was not measured
 * @param isLowerBound whether the truth may be larger, as when a peer was cut short
 */
public record Figure(double value, boolean isLowerBound) {
  private static final MathContext DIGITS = new MathContext(3);

  public static Figure of(double value) {
    return new Figure(value, false);
  }

  /** Returns a time in units of so many seconds. */
  public static Figure of(Timing timing, double unit) {
    return new Figure(timing.seconds() / unit, timing.status() == Timing.Status.CAPPED);
  }

  /** Returns how many times as long the first takes as the second. */
  public static Figure ratio(Timing first, Timing second) {
    return of(first, second.exactSeconds());
  }

  /** Returns the geometric mean, which is not measured unless all the figures are. */
  public static Figure geometricMean(List<Figure> figures) {
    double meanLog =
        figures.stream().mapToDouble(f -> StrictMath.log(f.value)).average().orElse(Double.NaN);
    return new Figure(StrictMath.exp(meanLog), figures.stream().anyMatch(Figure::isLowerBound));
  }

  public boolean isMeasured() {
    return Double.isFinite(value);
  }

  @Override
  public String toString() {
    if (!isMeasured()) {
      return "-";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
    int decimals = Math.max(0, DIGITS.getPrecision() - rounded.precision() + rounded.scale());
    return (isLowerBound ? "> " : "") + String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }
}
