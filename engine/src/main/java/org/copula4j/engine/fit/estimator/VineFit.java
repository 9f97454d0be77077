package org.copula4j.engine.fit.estimator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.ValidEstimate;
import org.copula4j.engine.fit.vine.VineEstimate;
import org.copula4j.engine.numerics.optimise.Optimum;

/** A vine that was fitted tree by tree. As a whole it is a model with no unknowns left. */
public final class VineFit extends ModelFit {
  final VineEstimate estimate;

  VineFit(ModelEstimator estimator, PseudoObservations data, VineEstimate estimate) {
    super(
        estimator,
        new Problem(
            estimate.copula().assembler(), estimate.copula().model().term(), data.dimension()),
        data,
        new ValidEstimate(new Optimum(new double[0], 0, estimate.converged()), estimate.copula()),
        estimate.effectiveParameters(),
        Optional.empty());
    this.estimate = estimate;
  }

  @Override
  public List<FittedParameter> parameters() {
    return estimate.parameters();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(estimate.notes().stream(), super.notes().stream()).toList();
  }

  /** Returns how many pairs were tried in a search for the structure; 0 if that was given. */
  public int searchedPairs() {
    return estimate.searchedPairs();
  }
}
