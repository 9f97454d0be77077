package org.copula4j.engine.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.volatility.FilteredReturns;

/** Filters, margins and a copula, fitted to one table. Immutable and thread-safe. */
public final class JointFit {
  private final JointEstimator estimator;
  private final FitInput table;
  private final List<MarginFit> margins;
  private final Fit copula;
  private final JointDistribution distribution;

  JointFit(JointEstimator estimator, FitInput table, List<MarginFit> margins, Fit copula) {
    this.estimator = estimator;
    this.table = table;
    this.margins = List.copyOf(margins);
    this.copula = copula;
    List<Margin> laws = margins.stream().map(MarginFit::margin).toList();
    this.distribution =
        JointDistribution.of(
                copula.copula(),
                table
                    .filtered()
                    .map(returns -> List.<Margin>copyOf(returns.nextDay(laws)))
                    .orElse(laws))
            .withNames(table.data().names());
  }

  /** Returns the fitted law, with the columns' names; after a filter, that of the next day. */
  public JointDistribution distribution() {
    return distribution;
  }

  /** Returns the fit of the copula. */
  public Fit copula() {
    return copula;
  }

  /** Returns the fit of each column's margin; after a filter, that of its residuals. */
  public List<MarginFit> margins() {
    return margins;
  }

  /** Returns the filtered table, if there is a filter. */
  public Optional<FilteredReturns> filtered() {
    return table.filtered();
  }

  /** Returns the reasons to distrust the copula, a margin or a filter; none if all is well. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(copula.warnings());
    filtered().ifPresent(returns -> warnings.addAll(returns.warnings()));
    for (int j = 0; j < margins.size(); j++) {
      String place = "in column '" + distribution.names().get(j) + "', ";

      margins.get(j).warnings().forEach(text -> warnings.add(place + text));
    }
    return List.copyOf(warnings);
  }

  /** Returns the estimator, with the method that the copula was fitted by. */
  public JointEstimator estimator() {
    return estimator.withCopula(copula.estimator());
  }

  FitInput table() {
    return table;
  }

  @Override
  public String toString() {
    return distribution.toString();
  }
}
