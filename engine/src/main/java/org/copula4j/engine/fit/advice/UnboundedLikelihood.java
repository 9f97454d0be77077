package org.copula4j.engine.fit.advice;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.optimise.Objective;

/**
 * Finds that a likelihood has no maximum, because the model can put an infinite density on a row.
 * It then stops where the search does, and its AIC means nothing.
 */
public final class UnboundedLikelihood {
  private static final double STEP = 0.01;

  /** Beyond this position a parameter is within about 1e-4 of an open end, or past 1e4. */
  static final double FAR_OUT = 9;

  /** The least gain in log-likelihood, for each factor of e in a parameter, that never ends. */
  private static final double ENDLESS_GAIN = 0.1;

  private UnboundedLikelihood() {}

  /**
   * Returns why there is no maximum at an estimate, if so.
   *
   * @param points the data, of which only rows of points can do that, as the mass of a box is never
   *     infinite
   */
  public static Optional<String> reason(Problem problem, double[] z, Boxes points) {
    if (z.length == 0 || points.pointRows().size() == 0) {
      return Optional.empty();
    }
    Supplier<List<Model>> nudged = Suppliers.memoize(() -> nudged(problem, z));
    if (hasMovingPole(problem.model(z), nudged)) {
      return Optional.of(
          "its density is infinite on the edge of its support, which the parameters can move onto a row");
    }
    if (!points.isWeighted()
        && points
            .asPoints()
            .filter(rows -> ChanceRidge.holds(problem.model(z), z.length, rows))
            .isPresent()) {
      return Optional.of(ChanceRidge.REASON);
    }
    return IntStream.range(0, z.length).anyMatch(axis -> risesWithoutEnd(problem, z, axis, points))
        ? Optional.of("its density narrows to a spike on some rows as a parameter runs to its edge")
        : Optional.empty();
  }

  private static List<Model> nudged(Problem problem, double[] z) {
    return IntStream.range(0, z.length)
        .mapToObj(
            i ->
                Objective.with(
                    z, i, z[i] + (problem.axes.get(i).contains(z[i] + STEP) ? STEP : -STEP)))
        .flatMap(moved -> problem.plausible(moved).stream())
        .toList();
  }

  /** A mixture fills the gap in one part's support, and keeps that part's pole. */
  private static boolean hasMovingPole(Model model, Supplier<List<Model>> nudged) {
    List<SupportEdge> edges = SupportEdge.of(model);
    if (!edges.isEmpty()) {
      return edges.stream()
          .anyMatch(edge -> edge.isPole() && nudged.get().stream().anyMatch(edge::isMovedBy));
    }
    List<Model.Operand> operands = model.operands();
    return IntStream.range(0, operands.size())
        .filter(i -> operands.get(i).mustBeCopula() && Measures.hasDensity(operands.get(i).model()))
        .anyMatch(
            i ->
                hasMovingPole(
                    operands.get(i).model(),
                    () ->
                        nudged.get().stream()
                            .filter(other -> other.operands().size() == operands.size())
                            .map(other -> other.operands().get(i).model())
                            .toList()));
  }

  /** Towards a proper limit, such as the t's Gaussian, and along a ridge, the gains die out. */
  private static boolean risesWithoutEnd(Problem problem, double[] z, int axis, Boxes points) {
    if (Math.abs(z[axis]) < FAR_OUT) {
      return false;
    }
    DoubleUnaryOperator stepsBack =
        steps ->
            problem
                .plausible(Objective.with(z, axis, z[axis] - Math.copySign(steps, z[axis])))
                .map(model -> BoxLikelihood.forSearch(model).sum(points, Execution.sequential()))
                .orElse(Double.NaN);
    DoubleUnaryOperator gain =
        at -> (stepsBack.applyAsDouble(at) - stepsBack.applyAsDouble(at + STEP)) / STEP;
    double last = gain.applyAsDouble(0);
    return last > ENDLESS_GAIN && last > 0.8 * gain.applyAsDouble(1);
  }
}
