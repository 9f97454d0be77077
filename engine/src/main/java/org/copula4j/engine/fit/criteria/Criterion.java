package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;

/** A method of estimation. */
public interface Criterion {
  /**
   * How thoroughly and where to search.
   *
   * @param warm the estimate from similar data, if any
   * @param tolerance the gain in log-likelihood that is not worth a further step
   * @param execution hears no progress
   */
  record Effort(Optional<double[]> warm, double tolerance, Execution execution) {
    /** Climbs from the warm start if that works, else searches from scratch. */
    Optional<Optimum> search(List<Axis> axes, Objective objective, Objective pilot, double rows) {
      Search search = new Search(axes, objective, tolerance);
      return warm.flatMap(z -> search.from(z, 1 / Math.sqrt(rows)))
          .or(() -> search.fromStarts(pilot));
    }

    /** Returns the effort for a search over some of the axes. */
    Effort along(int[] axes) {
      return new Effort(
          warm.map(z -> Arrays.stream(axes).mapToDouble(i -> z[i]).toArray()),
          tolerance,
          execution);
    }
  }

  /** Returns the estimate, which has passed only the cheap test of validity. */
  Optimum estimate(Problem problem, PseudoObservations data, Effort effort);

  /** Returns the fit pair by pair, if that is how this method sets a problem's matrix. */
  default Optional<PairwiseMatrix> pairwise(Problem problem, PseudoObservations data) {
    return Optional.empty();
  }
}
