package org.copula4j.engine.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.volatility.Filter;

/**
 * How to make a joint distribution of a table: perhaps a volatility filter, then a margin for each
 * column and a copula of the ranks. Immutable and thread-safe.
 */
public final class JointEstimator {
  private final Estimator copula;
  private final List<MarginEstimator> margins;
  private final Optional<Filter> filter;

  private JointEstimator(Estimator copula, List<MarginEstimator> margins, Optional<Filter> filter) {
    this.copula = copula;
    this.margins = margins;
    this.filter = filter;
  }

  /** Joins a copula's estimator with that of a margin for each column, or one for all. */
  public static JointEstimator of(Estimator copula, MarginEstimator... margins) {
    return of(copula, List.of(margins));
  }

  /** Joins a copula's estimator with that of a margin for each column, or one for all. */
  public static JointEstimator of(Estimator copula, List<MarginEstimator> margins) {
    return new JointEstimator(copula, List.copyOf(margins), Optional.empty());
  }

  /**
   * Returns a copy that takes the rows as returns, oldest first, and fits margins and copula to the
   * filter's residuals. The fitted distribution is that of the day after the last row.
   */
  public JointEstimator filteredBy(Filter chosen) {
    return new JointEstimator(copula, margins, Optional.of(chosen));
  }

  /** Returns a copy whose copula is fitted by another estimator. */
  public JointEstimator withCopula(Estimator other) {
    return new JointEstimator(other, margins, filter);
  }

  /** Returns the copula's estimator. */
  public Estimator copula() {
    return copula;
  }

  /** Returns the margins' estimators: one for each column, or one for all. */
  public List<MarginEstimator> margins() {
    return margins;
  }

  /** Returns the filter, if there is one. */
  public Optional<Filter> filter() {
    return filter;
  }

  /**
   * Fits the model to a table with named columns. Rows with a NaN are dropped.
   *
   * @throws CopulaException if the filter, a margin or the copula does not suit the data
   */
  public JointFit fit(Sample values, List<String> names) {
    return fit(values, names, PseudoObservations.builder());
  }

  /**
   * Fits the model to a table with weights, censoring or gaps.
   *
   * @param options say what the rows stand for; they are given the names
   * @throws CopulaException if the filter, a margin or the copula does not suit the data
   */
  public JointFit fit(Sample values, List<String> names, PseudoObservations.Builder options) {
    if (margins.size() != 1 && margins.size() != values.dimension()) {
      throw new CopulaException(
          "the data has "
              + values.dimension()
              + " columns, but there are "
              + margins.size()
              + " margins; give one for each, or one for all");
    }
    options.names(names);
    return fit(
        filter
            .map(chosen -> FitInput.of(chosen.fit(values, names), options))
            .orElseGet(() -> new FitInput(Optional.empty(), values, options.build(values))));
  }

  JointFit fit(FitInput table) {
    PseudoObservations data = table.data();
    List<MarginFit> fitted = new ArrayList<>();
    for (int j = 0; j < data.dimension(); j++) {
      try {
        fitted.add(margins.get(j % margins.size()).fit(table.values().column(j), data, j));
      } catch (CopulaException e) {
        throw new CopulaException("column '" + data.names().get(j) + "': " + e.getMessage(), e);
      }
    }
    return new JointFit(this, table, fitted, copula.fit(data));
  }
}
