package org.copula4j.engine.fit.criteria;

import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;

/** Minimum chi-square on a grid of equal cells. */
public record MinimumChiSquare(int rows, int columns) implements Criterion {
  @Override
  public Optimum estimate(Problem problem, PseudoObservations data, Effort effort) {
    CellCounts counts = CellCounts.of(data, rows, columns);
    if (counts.degreesOfFreedom(problem.axes.size()) < 0) {
      throw new CopulaException(
          "a grid of " + rows + "x" + columns + " cells is too coarse for so many parameters");
    }
    // Near the minimum this is -statistic / 2, but far away it does not grow exponentially.
    double n = data.totalWeight();
    Objective objective =
        problem.objective(
            effort.execution(),
            model -> true,
            model -> -n / 2 * StrictMath.log1p(counts.statistic(model) / n));
    return effort
        .search(problem.axesFor(data.points()), objective, objective, data.size())
        .orElseThrow(problem::refusal);
  }
}
