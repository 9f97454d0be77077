package org.copula4j.engine.estimation;

import java.util.Optional;
import java.util.function.BiFunction;
import org.copula4j.api.Execution;
import org.copula4j.engine.build.BuiltCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.model.Model;

/**
 * Fits a model again to data like that of an earlier fit, as a bootstrap does thousands of times.
 * It starts from the earlier estimate, and its result has passed only the cheap test of validity.
 */
public final class Refit {
  /** A step of 0.04 standard errors, which the search still takes; no p-value notices less. */
  private static final double TOLERANCE = 1e-3;

  private final ModelEstimator estimator;
  private final Optional<Problem> problem;
  private final Criterion.Effort effort;

  public Refit(Fit earlier, Execution execution) {
    BuiltCopula copula = BuiltCopula.of(earlier.copula());
    this.estimator = (ModelEstimator) earlier.estimator().on(execution);
    // A tree that was searched for must be searched for in each replicate.
    this.problem =
        searchesTree(estimator)
            ? Optional.empty()
            : Optional.of(new Problem(copula.assembler(), estimator.term(), copula.dimension()));
    this.effort =
        new Criterion.Effort(problem.flatMap(((ModelFit) earlier)::startFor), TOLERANCE, execution);
  }

  public static boolean searchesTree(Estimator estimator) {
    return Trees.unknownTree(estimator.term()).isPresent();
  }

  /** Hands the fitted model and its estimates to a function. */
  public <T> T apply(PseudoObservations data, BiFunction<Model, double[], T> function) {
    if (problem.isEmpty()) {
      Fit fit = estimator.fit(data);
      return function.apply(BuiltCopula.of(fit.copula()).model(), fit.estimates());
    }
    double[] z = estimator.criterion().estimate(problem.get(), data, effort).z;
    return function.apply(problem.get().model(z), problem.get().unknowns.values(z));
  }
}
