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
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Starts;
import org.copula4j.engine.numerics.optimise.Subspace;

/** Maximum pseudo-likelihood, of points or of boxes. */
public record PseudoLikelihood(Scoring scoring) implements Criterion {
  @Override
  public Optimum estimate(Problem problem, PseudoObservations given, Effort effort) {
    problem.requireDensity();
    PseudoObservations data = scoring.compact(given);
    Boxes boxes = scoring.boxes(data);
    Optional<RootMatrix> root =
        RootMatrix.of(problem)
            .filter(
                matrix ->
                    problem
                        .plausible(Starts.first(problem.axes))
                        .flatMap(MatrixAscent::formOf)
                        .isPresent());
    if (!problem.slots(Slot.Matrix.class).isEmpty() && data.totalWeight() <= data.dimension()) {
      throw new CopulaException(
          "too few rows: the likelihood of a full matrix has no maximum unless there are more rows than"
              + " columns; use the method itau");
    }
    Optional<PairwiseMatrix> pairwise = pairwise(problem, data, boxes);
    if (pairwise.isPresent()) {
      return pairwise.get().estimate(effort);
    } else if (root.isEmpty() || boxes.asPoints().isEmpty()) {
      return maximise(problem, data, boxes, effort);
    }
    return Profile.maximise(
        problem,
        objective(problem, boxes, effort.execution()),
        data,
        effort,
        new Subspace(Starts.first(problem.axes), root.get().otherAxes(problem)),
        new MatrixAscent(problem, root.get().slot(), boxes, effort));
  }

  @Override
  public Optional<PairwiseMatrix> pairwise(Problem problem, PseudoObservations data) {
    return RootMatrix.of(problem).flatMap(root -> pairwise(problem, data, scoring.boxes(data)));
  }

  private Optional<PairwiseMatrix> pairwise(Problem problem, PseudoObservations data, Boxes boxes) {
    return boxes.asPoints().isPresent()
        ? Optional.empty()
        : PairwiseMatrix.of(problem, data, this, scoring);
  }

  /** Searches over all axes alike. The starts are tried on a few of the rows. */
  private static Optimum maximise(
      Problem problem, PseudoObservations data, Boxes boxes, Effort effort) {
    int k = problem.axes.size();
    Objective whole = objective(problem, boxes, effort.execution());
    long rows = Math.max((long) Block.ROWS * k * k, boxes.size() / 64);

    return effort
        .search(
            problem.axesFor(data.points()),
            whole,
            k == 0 || 3 * rows > boxes.size()
                ? whole
                : pilot(problem, boxes, (int) rows, effort.execution()),
            data.totalWeight())
        .orElseThrow(() -> refusal(problem, boxes, effort.execution()));
  }

  /** A search passes over refusals, so one that holds at every position is met again here. */
  private static CopulaException refusal(Problem problem, Boxes boxes, Execution execution) {
    CopulaException general = problem.refusal();
    Starts.typical(problem.axes).stream()
        .flatMap(z -> problem.plausible(z).stream())
        .filter(Measures::hasDensity)
        .findFirst()
        .ifPresent(model -> BoxLikelihood.forSearch(model).sum(boxes, execution));
    return general;
  }

  public static Objective objective(Problem problem, Boxes boxes, Execution execution) {
    Optional<Sample> plain = boxes.asPoints().filter(points -> !boxes.isWeighted());
    return plain.isPresent()
        ? new PointObjective(problem, plain::get, execution)
        : problem.objective(
            execution,
            Measures::hasDensity,
            model -> BoxLikelihood.forSearch(model).sum(boxes, execution));
  }

  /** The rows are picked only if a search comes to need them. */
  private static Objective pilot(Problem problem, Boxes boxes, int rows, Execution execution) {
    if (boxes.asPoints().isPresent() && !boxes.isWeighted()) {
      return new PointObjective(
          problem, () -> boxes.thinned(rows).asPoints().orElseThrow(), execution);
    }
    Supplier<Objective> pilot =
        Suppliers.memoize(() -> objective(problem, boxes.thinned(rows), execution));
    return Objective.of(z -> pilot.get().at(z), z -> pilot.get().relaxed().at(z));
  }
}
