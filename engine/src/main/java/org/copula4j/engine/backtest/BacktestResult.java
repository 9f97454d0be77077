package org.copula4j.engine.backtest;

import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * Each day's forecast and loss. The arrays have one element for each day that was tested.
 * Immutable.
 */
public final class BacktestResult {
  /** With fewer breaches due, the chi-square law is far from that of the statistics. */
  private static final int FEW_BREACHES = 5;

  /** The forecast of one row of the table, and what came. */
  record Day(int row, double loss, double valueAtRisk, double shortfall) {}

  private final List<Day> days;
  private final int skipped;
  private final Breaches breaches;
  private final List<String> warnings;

  BacktestResult(List<Day> all, double level, Collection<String> ofFits) {
    this.days = all.stream().filter(day -> !Double.isNaN(day.loss())).toList();
    this.skipped = all.size() - days.size();
    this.breaches =
        Breaches.of(
            level,
            Booleans.toArray(days.stream().map(day -> day.loss() > day.valueAtRisk()).toList()));
    List<String> found = new ArrayList<>(ofFits);
    if (breaches.expected() < FEW_BREACHES) {
      found.add(
          String.format(
              Locale.ROOT,
              "only %.2g breaches are due in %d days, so the tests are weak and their p-values rough; take a shorter window or a lower level",
              breaches.expected(),
              days.size()));
    }
    this.warnings = List.copyOf(found);
  }

  /** Returns each day's row in the table, from 0. */
  public int[] rows() {
    return days.stream().mapToInt(Day::row).toArray();
  }

  /** Returns the weighted sums that came about. */
  public double[] losses() {
    return days.stream().mapToDouble(Day::loss).toArray();
  }

  /** Returns the forecasts of the value at risk. */
  public double[] valuesAtRisk() {
    return days.stream().mapToDouble(Day::valueAtRisk).toArray();
  }

  /** Returns the forecasts of the expected shortfall. */
  public double[] expectedShortfalls() {
    return days.stream().mapToDouble(Day::shortfall).toArray();
  }

  /** Returns the number of days left out because a value with a weight is missing. */
  public int skipped() {
    return skipped;
  }

  /** Returns the breaches and their tests. */
  public Breaches breaches() {
    return breaches;
  }

  /** Returns the reasons to distrust the tests, or the fits to the first and the last window. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return breaches.toString();
  }
}
