package org.copula4j.engine.gof.bootstrap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Copula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;

/** The engine's {@link TestResult}. */
record ModelTestResult(ObservedStatistic observed, double pValue, List<Replicate> replicates)
    implements TestResult {
  @Override
  public TestKind kind() {
    return observed.test.kind();
  }

  @Override
  public Copula copula() {
    return observed.copula;
  }

  @Override
  public Optional<Fit> fit() {
    return observed.fit;
  }

  @Override
  public double statistic() {
    return observed.statistic;
  }

  @Override
  public OptionalInt degreesOfFreedom() {
    return observed.degreesOfFreedom;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(fit().map(Fit::notes).orElse(List.of()));
    List<String> tied = ObservedStatistic.tiedColumns(observed.data);
    if (!tied.isEmpty()) {
      notes.add("ties in " + String.join(", ", tied) + ": " + treatmentOfTies());
    }
    if (!observed.data.isComplete()) {
      notes.add(
          "values are censored or missing, so model and data are compared on a table for each pair"
              + " of columns; each replicate was censored and given gaps as the data is");
    }
    // Small counts matter only to the chi-square law.
    if (replicates.isEmpty() || kind() == TestKind.CVM) {
      notes.addAll(observed.distance.notes(observed.data, observed.copula.model()));
    }
    if (Double.isInfinite(statistic())) {
      notes.add("some rows lie in a cell that the model rules out");
    }
    Replicates.failures(replicates)
        .ifPresent(
            failures ->
                notes.add(
                    failures + "; they count as reaching the statistic, which raises the p-value"));
    return List.copyOf(notes);
  }

  @Override
  public List<String> warnings() {
    PseudoObservations data = observed.data;
    List<String> warnings = new ArrayList<>(fit().map(Fit::warnings).orElseGet(data::warnings));
    if (data.dimension() == 2 && data.isRanked() && !data.isCensored() && fit().isPresent()) {
      long cells =
          (DataSteps.of(data, 0).levels.count() - 1L) * (DataSteps.of(data, 1).levels.count() - 1L);
      if (cells <= fit().get().parameters().stream().filter(p -> !p.isOnEdge()).count()) {
        warnings.add(
            "the table has no more free cells than the model has parameters, so any such model fits it"
                + " exactly, and the test says nothing");
      }
    }
    return List.copyOf(warnings);
  }

  private String treatmentOfTies() {
    if (!observed.data.isRanked()) {
      return "uniform margins have none, so they count against the model; have the data ranked to"
          + " allow for them";
    }
    return replicates.isEmpty()
        ? "the edges of the cells were moved to where they split no group of equal values"
        : "each replicate was given the same pattern of ties";
  }

  @Override
  public String toString() {
    return kind() + " test of " + copula() + ": statistic " + statistic() + ", p-value " + pValue;
  }
}
