package org.copula4j.engine.margin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.copula4j.api.CopulaException;

/** Maximises a family's likelihood under weights and censoring, where no equation solves it. */
final class CensoredLikelihood {
  private static final int ROUNDS = 3;
  private static final int MOST_EVALUATIONS = 3000;

  private final MarginFamily family;
  private final ObservedColumn column;
  private final int[] free;
  private final double spread;
  private double[] best;
  private double peak;

  private CensoredLikelihood(MarginFamily family, double[] given, ObservedColumn column) {
    double[] x = column.spanning();
    this.family = family;
    this.column = column;
    this.free = IntStream.range(0, given.length).filter(i -> Double.isNaN(given[i])).toArray();
    double quartiles = x[x.length * 3 / 4] - x[x.length / 4];
    this.spread =
        family == MarginFamily.LOGNORMAL ? 1 : quartiles > 0 ? quartiles : x[x.length - 1] - x[0];
    this.best = MaximumLikelihood.solve(family, given, x);
    this.peak = at(best);
  }

  /** Returns all parameters; those given as NaN are estimated. */
  static double[] solve(MarginFamily family, double[] given, ObservedColumn column) {
    CensoredLikelihood search = new CensoredLikelihood(family, given, column);
    // A simplex flattens against the end of a support, so it starts anew, to alternate sides.
    for (int round = 0; round < ROUNDS; round++) {
      search.climb(round % 2 == 0 ? 0.2 : -0.2);
    }
    return search.best;
  }

  private void climb(double side) {
    double[] start = best;
    try {
      new SimplexOptimizer(
              (iteration, before, after) ->
                  Math.abs(peak - after.getValue()) <= 1e-13 * Math.abs(peak))
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              new ObjectiveFunction(step -> visit(start, step)),
              GoalType.MAXIMIZE,
              new InitialGuess(new double[free.length]),
              new NelderMeadSimplex(free.length, side));
    } catch (TooManyEvaluationsException e) {
      if (Double.isFinite(peak) && Arrays.stream(best).anyMatch(p -> Math.abs(p) > 1e100)) {
        throw new CopulaException("the likelihood has no maximum", e);
      }
    }
  }

  private double visit(double[] start, double[] step) {
    double[] p = start.clone();
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      p[i] =
          family.slots().get(i).mustBePositive()
              ? p[i] * StrictMath.exp(step[k])
              : p[i] + (family.slots().get(i).name().equals("shape") ? 1 : spread) * step[k];
    }
    double value = at(p);
    if (value > peak) {
      best = p;
      peak = value;
    }
    return value;
  }

  private double at(double[] p) {
    try {
      Margin margin = family.create(p);
      return column.logLikelihood(margin, margin::logDensity);
    } catch (CopulaException impossible) {
      // If no values work, scoring the result meets the same error and reports it.
      return Double.NEGATIVE_INFINITY;
    }
  }
}
