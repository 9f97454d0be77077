package org.copula4j.engine.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.model.Cube;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.kernels.RandomStream;

/**
 * Forecasts each day's value at risk from a model of the days just before it. As in {@link
 * Portfolio}, the weighted sum is a loss, so the weights of assets that are held are negative.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * Breaches breaches = Backtest.of(estimator.filteredBy(Filter.garch()), 1000, 0.99)
 *     .run(returns, names, new double[] {-0.5, -0.5}, 1, Execution.parallel()).breaches();
 * }</pre>
 */
public final class Backtest {
  /** So many scenarios beyond the value at risk leave it an error of about 2%. */
  private static final int TAIL_SCENARIOS = 200;

  private static final int LEAST_SCENARIOS = 10_000;

  /**
   * Beyond it a day takes over 200 million scenarios, and no table is long enough to hold a breach.
   */
  private static final double HIGHEST_LEVEL = 0.999999;

  /** Within a task, each fit starts from the one before, which keeps the trees of a vine. */
  private static final int DAYS_PER_TASK = 16;

  private final JointEstimator estimator;
  private final int window;
  private final double level;
  private final long scenarios;
  private final int refitEvery;

  private Backtest(
      JointEstimator estimator, int window, double level, long scenarios, int refitEvery) {
    this.estimator = estimator;
    this.window = window;
    this.level = level;
    this.scenarios = scenarios;
    this.refitEvery = refitEvery;
  }

  /**
   * Returns a backtest that fits the model anew each day.
   *
   * @param window the number of rows that each fit sees
   * @param level that of the value at risk, such as 0.99
   * @throws CopulaException if the window is too short for any fit, or the level is not inside (0,
   *     1)
   */
  public static Backtest of(JointEstimator estimator, int window, double level) {
    Cube.requireLevel(level);
    if (level > HIGHEST_LEVEL) {
      throw new CopulaException(
          "the level of a backtest is at most "
              + HIGHEST_LEVEL
              + ", since it needs breaches to count, but is "
              + level);
    } else if (window < PseudoObservations.minRows()) {
      throw new CopulaException(
          "the window must have at least "
              + PseudoObservations.minRows()
              + " rows, but has "
              + window);
    }
    return new Backtest(
        estimator,
        window,
        level,
        Math.max(LEAST_SCENARIOS, Math.round(TAIL_SCENARIOS / (1 - level))),
        1);
  }

  /** Returns a copy with this number of scenarios for each day. */
  public Backtest withScenarios(long count) {
    return new Backtest(estimator, window, level, count, refitEvery);
  }

  /**
   * Returns a copy that fits only every so many days. In between, a filter's volatility still
   * follows each return.
   *
   * @throws CopulaException if the days are fewer than 1
   */
  public Backtest refittingEvery(int days) {
    if (days < 1) {
      throw new CopulaException(
          "the days from one fit to the next must be at least 1, but are " + days);
    }
    return new Backtest(estimator, window, level, scenarios, days);
  }

  /**
   * Returns the number of scenarios for each day: by default 200 / (1 - level), and at least
   * 10,000.
   */
  public long scenarios() {
    return scenarios;
  }

  /**
   * Forecasts every row after the first window. A forecast depends on earlier rows alone, and not
   * on the execution.
   *
   * @param values one row for each day, oldest first; NaN marks a missing value
   * @param names one for each column
   * @param weights one for each column
   * @param execution runs the days side by side, and hears of progress
   * @throws CopulaException if the window leaves no row to forecast, or the model cannot be fitted
   *     to some window
   */
  public BacktestResult run(
      Sample values, List<String> names, double[] weights, long seed, Execution execution) {
    if (window >= values.size()) {
      throw new CopulaException(
          "a window of "
              + window
              + " rows leaves no day to forecast, as the table has "
              + values.size()
              + "; take a shorter window");
    }
    Execution inner = Execution.sequential().cancelledWhen(execution::isCancelled);
    RollingWindow rolling =
        new RollingWindow(
            estimator.withCopula(estimator.copula().on(inner)), window, values, names);
    JointFit first = rolling.fitBefore(window, Optional.empty());
    double[] checked = Portfolio.of(first.distribution(), weights).weights();
    long daysPerTask = (long) refitEvery * Math.max(1, DAYS_PER_TASK / refitEvery);
    List<Stretch> stretches = new ArrayList<>();
    Tasks.inOrder(
        execution,
        (values.size() - window + daysPerTask - 1) / daysPerTask,
        task -> {
          long from = window + task * daysPerTask;
          return forecast(
              rolling,
              first,
              (int) from,
              (int) Math.min(values.size(), from + daysPerTask),
              checked,
              seed,
              inner);
        },
        stretches::add);
    List<String> warnings = new ArrayList<>();
    first.warnings().forEach(text -> warnings.add(rolling.placeBefore(window) + text));
    warnings.addAll(stretches.get(stretches.size() - 1).warnings());
    int unconverged = stretches.stream().mapToInt(Stretch::unconverged).sum();
    if (unconverged > 0) {
      warnings.add(
          "the fit of the copula did not converge in "
              + unconverged
              + " of the windows; try a simpler model");
    }
    return new BacktestResult(
        stretches.stream().flatMap(stretch -> stretch.days().stream()).toList(), level, warnings);
  }

  /** Some successive days; only the last such stretch has warnings. */
  private record Stretch(List<BacktestResult.Day> days, int unconverged, List<String> warnings) {}

  private Stretch forecast(
      RollingWindow rolling,
      JointFit first,
      int from,
      int to,
      double[] weights,
      long seed,
      Execution execution) {
    List<BacktestResult.Day> days = new ArrayList<>();
    int unconverged = 0;
    int fitted = from;
    JointFit fit = first;
    JointDistribution model = first.distribution();
    for (int row = from; row < to; row++) {
      if ((row - from) % refitEvery == 0) {
        fit =
            row == window
                ? first
                : rolling.fitBefore(row, row == from ? Optional.empty() : Optional.of(fit));
        fitted = row;
        unconverged += fit.copula().converged() ? 0 : 1;
        model = fit.distribution();
      } else {
        model = rolling.after(row - 1, model);
      }
      // A seed for each day lets the errors of simulation average out.
      Risk risk =
          Portfolio.of(model, weights)
              .risks(scenarios, RandomStream.of(seed, row).nextLong(), execution, level)
              .get(0);
      days.add(
          new BacktestResult.Day(
              row,
              loss(rolling.values().row(row), weights),
              risk.valueAtRisk(),
              risk.expectedShortfall()));
    }
    String place = rolling.placeBefore(fitted);
    return new Stretch(
        days,
        unconverged,
        to < rolling.values().size()
            ? List.of()
            : fit.warnings().stream()
                .filter(text -> !first.warnings().contains(text))
                .map(text -> place + text)
                .toList());
  }

  /** Adds up as the scenarios are added, so that a loss equal to the value at risk is no breach. */
  private static double loss(double[] values, double[] weights) {
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      sum += weights[j] == 0 ? 0 : weights[j] * values[j];
    }
    return sum;
  }
}
