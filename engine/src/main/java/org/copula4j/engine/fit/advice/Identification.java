package org.copula4j.engine.fit.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;

/**
 * Finds parameters that no amount of data could determine: at the estimate, their scores are 0 or a
 * combination of the others'. A parameter on its way to a limit is not among them.
 */
final class Identification {
  private static final double STEP = 1e-4;
  private static final int MOST_PARAMETERS = 30;

  /** A score shorter than this, for each row, is rounding. */
  private static final double NO_EFFECT = 1e-8;

  /** The sine of an angle between scores that is lost in the error of the differences. */
  private static final double NO_ANGLE = 1e-5;

  private Identification() {}

  /** Returns the names of the parameters that add nothing to those before them. */
  static List<String> redundant(Problem problem, double[] z, Sample rows) {
    // The entries of a family's one matrix are each a pair's own.
    int[] axes =
        RootMatrix.of(problem)
            .map(root -> root.otherAxes(problem))
            .orElseGet(() -> IntStream.range(0, z.length).toArray());
    if (axes.length == 0
        || axes.length > Math.min(MOST_PARAMETERS, rows.size() / 2)
        || !Measures.hasDensity(problem.model(z))) {
      return List.of();
    }
    double[] logs = logs(problem.model(z), rows);
    List<double[]> basis = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int axis : axes) {
      if (Math.abs(z[axis]) < UnboundedLikelihood.FAR_OUT) {
        score(problem, z, axis, STEP, rows, logs)
            .or(() -> score(problem, z, axis, -STEP, rows, logs))
            .filter(score -> !extend(basis, score))
            .ifPresent(score -> names.add(name(problem, z, axis)));
      }
    }
    return names;
  }

  /** A one-sided difference of second order, which also serves on an edge. */
  private static Optional<double[]> score(
      Problem problem, double[] z, int axis, double step, Sample rows, double[] logs) {
    Optional<Model> near = problem.plausible(Objective.with(z, axis, z[axis] + step));
    Optional<Model> far = problem.plausible(Objective.with(z, axis, z[axis] + 2 * step));
    if (!problem.axes.get(axis).contains(z[axis] + 2 * step) || near.isEmpty() || far.isEmpty()) {
      return Optional.empty();
    }
    double[] score = logs(near.get(), rows);
    double[] farther = logs(far.get(), rows);
    Arrays.setAll(score, i -> (4 * score[i] - farther[i] - 3 * logs[i]) / (2 * step));
    return Arrays.stream(score).allMatch(Double::isFinite) ? Optional.of(score) : Optional.empty();
  }

  private static double[] logs(Model model, Sample rows) {
    return Likelihood.forSearch(model).each(rows, Execution.sequential());
  }

  /** Adds what is new in a score to an orthonormal basis, and returns whether anything was. */
  private static boolean extend(List<double[]> basis, double[] score) {
    double length = MathArrays.safeNorm(score);
    basis.forEach(unit -> Matrices.addTo(score, -Matrices.dot(unit, score), unit));
    double rest = MathArrays.safeNorm(score);
    boolean isNew = rest > NO_ANGLE * length && rest > NO_EFFECT * Math.sqrt(score.length);
    if (isNew) {
      basis.add(MathArrays.scale(1 / rest, score));
    }
    return isNew;
  }

  /** Returns the name of the first value that an axis moves. */
  private static String name(Problem problem, double[] z, int axis) {
    double[] below = problem.unknowns.values(Objective.with(z, axis, z[axis] - STEP));
    double[] above = problem.unknowns.values(Objective.with(z, axis, z[axis] + STEP));
    int moved = Arrays.mismatch(below, above);
    return moved < 0 ? "a weight" : problem.names.get(moved);
  }
}
