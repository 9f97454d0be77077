package org.copula4j.engine.fit.criteria;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Starts;
import org.copula4j.engine.numerics.optimise.Subspace;

/** Maximum pseudo-likelihood. */
public final class PseudoLikelihood implements Criterion {
  @Override
  public Optimum estimate(Problem problem, PseudoObservations data, Effort effort) {
    problem.requireDensity();
    Optional<RootMatrix> root =
        RootMatrix.of(problem)
            .filter(
                matrix ->
                    problem
                        .plausible(Starts.first(problem.axes))
                        .flatMap(MatrixAscent::formOf)
                        .isPresent());
    if (!problem.slots(Slot.Matrix.class).isEmpty() && data.size() <= data.dimension()) {
      throw new CopulaException(
          "too few rows: the likelihood of a full matrix has no maximum unless there are more rows than"
              + " columns; use the method itau");
    } else if (root.isEmpty()) {
      return maximise(problem, data.points(), effort);
    }
    return Profile.maximise(
        problem,
        data.points(),
        effort,
        new Subspace(Starts.first(problem.axes), root.get().otherAxes(problem)),
        new MatrixAscent(problem, root.get().slot(), data.points(), effort));
  }

  /** Searches over all axes alike. The starts are tried on a few of the rows. */
  public static Optimum maximise(Problem problem, Sample points, Effort effort) {
    int k = problem.axes.size();
    Objective whole = objective(problem, points, effort.execution());
    long rows = Math.max((long) Block.ROWS * k * k, points.size() / 64);
    Supplier<Objective> pilot =
        Suppliers.memoize(
            () -> objective(problem, thinned(points, (int) rows), effort.execution()));
    return effort
        .search(
            problem.axesFor(points),
            whole,
            k == 0 || 3 * rows > points.size()
                ? whole
                : Objective.of(z -> pilot.get().at(z), z -> pilot.get().relaxed().at(z)),
            points.size())
        .orElseThrow(problem::refusal);
  }

  public static Objective objective(Problem problem, Sample points, Execution execution) {
    return problem.objective(
        execution,
        Measures::hasDensity,
        model -> Likelihood.forSearch(model).sum(points, execution));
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
