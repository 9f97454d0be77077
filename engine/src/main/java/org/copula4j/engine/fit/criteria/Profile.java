package org.copula4j.engine.fit.criteria;

import java.util.Optional;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Subspace;

/** Maximises the pseudo-likelihood over some axes, while a solver sets the rest at each step. */
final class Profile {
  /** Sets the inner axes of a point. */
  interface Solver {
    /** Returns the whole point, whose value is added to the likelihood; empty if there is none. */
    Optional<Optimum> complete(double[] z);
  }

  private Profile() {}

  static Optimum maximise(
      Problem problem,
      Objective likelihood,
      PseudoObservations data,
      Criterion.Effort effort,
      Subspace outer,
      Solver solver) {
    if (outer.indices.length == 0) {
      return solver.complete(outer.embed(new double[0])).orElseThrow(problem::refusal);
    }

    Objective profile =
        outer.restrict(
            z ->
                solver
                    .complete(z)
                    .map(inner -> likelihood.at(inner.z) + inner.value)
                    .orElse(Objective.EXCLUDED));
    Optimum best =
        effort
            .along(outer.indices)
            .search(outer.axes(problem.axes), profile, profile, data.totalWeight())
            .orElseThrow(problem::refusal);
    return solver
        .complete(outer.embed(best.z))
        .orElseThrow(problem::refusal)
        .including(best, outer.indices);
  }
}
