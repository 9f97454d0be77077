package org.copula4j.engine.numerics.optimise;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's search, which slides along the slanted walls that stop Newton steps. */
final class SimplexSearch {
  private static final int EVALUATIONS_PER_AXIS = 150;

  private final Objective objective;
  private final List<Axis> axes;
  private Optimum best;

  private SimplexSearch(Objective objective, List<Axis> axes, Optimum start) {
    this.objective = objective;
    this.axes = axes;
    this.best = start;
  }

  /** Returns the best point found; a simplex flattens against a wall, so it is restarted. */
  static Optimum improve(Objective objective, List<Axis> axes, Optimum start, double tolerance) {
    SimplexSearch search = new SimplexSearch(objective, axes, start);
    for (int round = 0; round < 8; round++) {
      double before = search.best.value;
      search.run(round % 2 == 0 ? 0.1 : -0.03, tolerance);
      if (round > 0 && search.best.value - before < 100 * tolerance) {
        return new Optimum(search.best.z, search.best.value, true);
      }
    }
    return new Optimum(search.best.z, search.best.value, false);
  }

  private boolean run(double side, double tolerance) {
    try {
      new SimplexOptimizer(
              (iteration, before, after) ->
                  before.getValue() > Objective.EXCLUDED
                      && best.value - before.getValue() < tolerance)
          .optimize(
              new MaxEval(EVALUATIONS_PER_AXIS * axes.size()),
              new ObjectiveFunction(this::visit),
              GoalType.MAXIMIZE,
              new InitialGuess(best.z),
              new NelderMeadSimplex(axes.size(), side));
      return true;
    } catch (TooManyEvaluationsException e) {
      return false;
    }
  }

  private double visit(double[] point) {
    double[] z = new double[point.length];
    Arrays.setAll(z, i -> axes.get(i).clamp(point[i]));
    double value = objective.at(z);
    if (value > best.value) {
      best = new Optimum(z, value, false);
    }
    return value;
  }
}
