package org.copula4j.engine.volatility;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;

/** A {@link Filter} fitted to one series of returns. Immutable. */
final class FilteredSeries {
  private static final int FEW_FOR_GARCH = 250;

  /** Beyond this share of equal returns, the likelihood rewards a variance that collapses. */
  private static final double STALE = 0.2;

  private final Filter filter;
  private final Recursion recursion;
  private final double[] returns;
  private final double[] history;
  private final double[] residuals;
  private final Volatility volatility;

  /** The history, from which the next day is forecast, differs from the returns in a bootstrap. */
  FilteredSeries(Filter filter, Recursion recursion, double[] returns, double[] history) {
    this.filter = filter;
    this.recursion = recursion;
    this.returns = returns;
    this.history = history;
    double[] deviations = recursion.deviations(returns);
    if (!Arrays.stream(deviations).allMatch(sd -> sd > 0 && Double.isFinite(sd))) {
      throw new CopulaException(
          "the variance under "
              + filter
              + " leaves the range of a double; check for long runs of equal returns");
    }
    this.residuals = new double[returns.length];
    Arrays.setAll(residuals, day -> (returns[day] - recursion.mean()) / deviations[day]);
    this.volatility =
        new Volatility(
            recursion.mean(),
            recursion.omega(),
            recursion.alpha(),
            recursion.beta(),
            recursion.deviations(history)[history.length]);
  }

  Volatility volatility() {
    return volatility;
  }

  double[] residuals() {
    return residuals.clone();
  }

  FilteredSeries resampled(int... days) {
    double[] series =
        recursion.returnsOf(Arrays.stream(days).mapToDouble(day -> residuals[day]).toArray());
    return new FilteredSeries(filter, filter.fit(series).recursion, series, history);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double[] known = Arrays.stream(returns).filter(r -> !Double.isNaN(r)).toArray();
    double mode = StatUtils.mode(known)[0];
    double stale = (double) Arrays.stream(known).filter(r -> r == mode).count() / known.length;
    double spread =
        Math.sqrt(
            Arrays.stream(residuals).filter(z -> !Double.isNaN(z)).map(z -> z * z).sum()
                / known.length);
    double persistence = recursion.alpha() + recursion.beta();
    if (Doubles.min(known) > 0) {
      warnings.add(
          "all values are positive, but the filter is meant for returns; for prices use --returns log");
    } else if (stale > STALE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%.0f%% of the returns are equal, as stale prices give, which misleads the filter; take returns over longer periods",
              100 * stale));
    } else if (spread > 1.5) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the residuals have a standard deviation of %.3g in place of 1, so the filter does not follow the series; look for wrong values and stale prices",
              spread));
    } else if (filter.isEstimated() && persistence > 1.02) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "alpha + beta is %.3f, so the variance never settles; look for wrong values or a break in the series",
              persistence));
    }
    if (filter.isEstimated() && known.length < FEW_FOR_GARCH) {
      warnings.add(
          "garch is poorly determined by "
              + known.length
              + " returns; take "
              + FEW_FOR_GARCH
              + " or more, or the filter ewma");
    }
    return List.copyOf(warnings);
  }
}
