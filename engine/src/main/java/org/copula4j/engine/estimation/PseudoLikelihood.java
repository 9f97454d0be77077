package org.copula4j.engine.estimation;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.formula.Block;
import org.copula4j.engine.measure.Measures;
import org.copula4j.engine.model.Likelihood;

/** Maximum pseudo-likelihood. */
final class PseudoLikelihood implements Criterion {
  @Override
  public Optimum estimate(Problem problem, PseudoObservations data, Effort effort) {
    Sample points = data.points();
    int k = problem.axes.size();
    Objective whole = objective(problem, points, effort.execution());
    long pilotRows = Math.max((long) Block.ROWS * k * k, points.size() / 64);
    Supplier<Objective> pilot =
        Suppliers.memoize(
            () ->
                k == 0 || 3 * pilotRows > points.size()
                    ? whole
                    : objective(problem, thinned(points, (int) pilotRows), effort.execution()));
    Optimum optimum =
        effort
            .search(problem.axesFor(points), whole, z -> pilot.get().at(z), points.size())
            .orElseThrow(problem::refusal);
    return optimum;
  }

  static Objective objective(Problem problem, Sample points, Execution execution) {
    return problem.objective(
        execution,
        model ->
            Measures.hasDensity(model)
                ? Likelihood.forSearch(model).sum(points, execution)
                : Objective.EXCLUDED);
  }

  /** Returns rows from all over the data, which may be sorted. */
  private static Sample thinned(Sample points, int rows) {
    double[][] columns = new double[points.dimension()][rows];
    for (int i = 0; i < rows; i++) {
      int row = (int) ((i + 0.5) * points.size() / rows);
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = points.get(row, j);
      }
    }
    return Sample.ofColumns(columns);
  }
}
