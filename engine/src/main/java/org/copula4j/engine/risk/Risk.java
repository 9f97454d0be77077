package org.copula4j.engine.risk;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The risk in the upper tail of a weighted sum S at one level p, from n scenarios. Immutable. */
public final class Risk implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int FEW_SCENARIOS = 100;

  private final double level;
  private final long scenarios;
  private final double valueAtRisk;
  private final double valueAtRiskStandardError;
  private final double shortfall;
  private final double shortfallError;
  private final ImmutableList<Double> contributions;
  private final ImmutableList<String> notes;

  Risk(RiskPass.Job job, QuantileSearch closed, LevelTally tally) {
    level = closed.level();
    scenarios = job.scenarios();
    valueAtRisk = closed.low();
    valueAtRiskStandardError = closed.standardError();
    double n = (double) scenarios;
    double size = closed.tailSize(scenarios);
    LevelTally.Tail tail = tally.tail(valueAtRisk, n);
    double variance = Math.max(0, tail.squaredExcess() - tail.excess() * tail.excess());
    shortfall = job.tailIndex() <= 1 ? INFINITY : valueAtRisk + tail.excess() * (n / size);
    shortfallError =
        job.tailIndex() <= 2 || Double.isNaN(variance) ? INFINITY : Math.sqrt(variance * n) / size;
    // The scenarios at the quantile fill what those beyond it leave of the tail.
    double filled = (size - tail.beyond().count()) / tail.at().count();
    contributions =
        IntStream.range(0, shortfall == INFINITY ? 0 : job.dimension())
            .mapToObj(j -> tail.beyond().partOver(j, size) + filled * tail.at().partOver(j, size))
            .collect(ImmutableList.toImmutableList());
    notes = notes(job, size);
  }

  private static ImmutableList<String> notes(RiskPass.Job job, double size) {
    ImmutableList.Builder<String> notes = ImmutableList.builder();
    if (job.tailIndex() <= 1) {
      notes.add(
          job.heaviest()
              + " has no finite mean, so the expected shortfall is infinite, unless other variables"
              + " cancel its tail exactly.");
    } else if (job.tailIndex() <= 2) {
      notes.add(
          job.heaviest()
              + " has infinite variance, so the expected shortfall converges slowly and its standard"
              + " error is infinite.");
    }
    if (size < FEW_SCENARIOS) {
      notes.add(
          "Only "
              + (long) size
              + " scenarios lie in the tail, so the standard errors are rough; take more.");
    }
    return notes.build();
  }

  /** Returns the level p. */
  public double level() {
    return level;
  }

  /** Returns the number of scenarios. */
  public long scenarios() {
    return scenarios;
  }

  /** Returns VaR, the least x with P(S &le; x) &ge; p: the order statistic of rank ceil(np). */
  public double valueAtRisk() {
    return valueAtRisk;
  }

  /** Returns the standard error of the VaR, from the spread of the order statistics around it. */
  public double valueAtRiskStandardError() {
    return valueAtRiskStandardError;
  }

  /**
   * Returns VaR + E max(S - VaR, 0) / (1 - p), the mean of the worst share 1 - p of outcomes, also
   * where S has atoms. It is infinite if a margin has no mean on that side.
   */
  public double expectedShortfall() {
    return shortfall;
  }

  /** Returns the shortfall's standard error; infinite if a margin has no variance on that side. */
  public double expectedShortfallStandardError() {
    return shortfallError;
  }

  /**
   * Returns the mean of each weighted variable over the worst outcomes. These add up to the
   * shortfall. The list is empty if that is infinite.
   */
  public List<Double> contributions() {
    return contributions;
  }

  /** Returns the contributions as fractions of the shortfall; none if that is 0 or infinite. */
  public List<Double> shares() {
    return shortfall == 0 ? List.of() : contributions.stream().map(c -> c / shortfall).toList();
  }

  /** Returns what a reader should know, such as why a figure is infinite. */
  public List<String> notes() {
    return notes;
  }

  private List<Object> fields() {
    return List.of(
        level,
        scenarios,
        valueAtRisk,
        valueAtRiskStandardError,
        shortfall,
        shortfallError,
        contributions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Risk risk && fields().equals(risk.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "VaR " + valueAtRisk + " and expected shortfall " + shortfall + " at level " + level;
  }
}
