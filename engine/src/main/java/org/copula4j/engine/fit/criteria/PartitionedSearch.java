package org.copula4j.engine.fit.criteria;

import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;

/** Climbs the likelihood of partitioned data from the estimate of its subsample. */
public final class PartitionedSearch {
  /** The rounding error of a sum, for each of its rows; a smaller gain cannot be seen. */
  private static final double NOISE = 1e-13;

  private PartitionedSearch() {}

  public static Optimum maximise(
      Problem problem, PartitionedData data, Optimum pilot, Execution execution) {
    Objective whole =
        problem.objective(
            execution,
            Measures::hasDensity,
            model -> data.trialLogLikelihood(ModelText.print(model.term(), model.dimension())));
    Sample subsample = data.subsample().points();
    Search search =
        new Search(
            problem.axesFor(subsample), whole, Math.max(Search.TOLERANCE, NOISE * data.size()));
    return search
        .fromPilot(pilot, 1 / Math.sqrt(subsample.size()))
        .or(() -> search.fromStarts(whole))
        .orElseThrow(problem::refusal);
  }
}
