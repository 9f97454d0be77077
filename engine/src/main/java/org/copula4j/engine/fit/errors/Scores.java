package org.copula4j.engine.fit.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.numerics.optimise.FiniteDifferences;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Subspace;

/**
 * The derivatives of the log pseudo-likelihood at an estimate. A row's influence is its score plus
 * its effect on the other rows' scores through their ranks (Genest, Ghoudi and Rivest).
 */
final class Scores {
  /** Each u moves by this share of u (1 - u). */
  private static final double NUDGE = 1e-4;

  /** An axis that bends less than this has a standard error above 100, which means nothing. */
  private static final double FLAT = 1e-4;

  private record Step(Likelihood above, Likelihood below, double width) {}

  private final Problem problem;
  private final PseudoObservations data;
  private final Execution execution;

  private Scores(Problem problem, PseudoObservations data, Execution execution) {
    this.problem = problem;
    this.data = data;
    this.execution = execution;
  }

  /** Returns the score equations of those of the given axes along which the likelihood bends. */
  static Sandwich equations(
      Problem problem, PseudoObservations data, double[] z, int[] axes, Execution execution) {
    return new Scores(problem, data, execution).at(z, new Subspace(z, axes));
  }

  private Sandwich at(double[] z, Subspace free) {
    Objective objective =
        free.restrict(PseudoLikelihood.objective(problem, data.points(), execution).relaxed());
    double[] centre = free.project(z);
    double peak = objective.at(centre);
    if (peak == Objective.EXCLUDED) {
      throw new CopulaException("the likelihood is not finite at the estimate");
    }
    FiniteDifferences curvature = new FiniteDifferences(free.axes(problem.axes));
    curvature.measureAxes(objective, centre, peak);
    curvature.measurePairs(objective, centre, peak);
    int[] bent =
        IntStream.range(0, centre.length)
            .filter(i -> Math.abs(curvature.hessian[i][i]) > FLAT)
            .toArray();
    double[][] information = new double[bent.length][];
    List<Step> steps = new ArrayList<>();
    for (int i : bent) {
      information[steps.size()] =
          Arrays.stream(bent).mapToDouble(j -> -curvature.hessian[i][j]).toArray();
      int axis = free.indices[i];
      double above = curvature.reach(i, 1);
      double below = curvature.reach(i, -1);
      steps.add(new Step(likelihood(z, axis, above), likelihood(z, axis, below), above - below));
    }
    return new Sandwich(
        Arrays.stream(bent).map(i -> free.indices[i]).toArray(), information, influence(steps));
  }

  private Likelihood likelihood(double[] z, int axis, double step) {
    return Likelihood.forSearch(problem.model(Objective.with(z, axis, z[axis] + step)));
  }

  private double[][] influence(List<Step> steps) {
    double[][] scores = steps.stream().map(s -> score(s, data.points())).toArray(double[][]::new);
    double[][] influence = Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; data.isRanked() && j < data.dimension(); j++) {
      Sample nudged = nudged(j);
      double[] ranks = data.ranks(j);
      for (int a = 0; a < scores.length; a++) {
        double[] slopes = score(steps.get(a), nudged);
        for (int i = 0; i < slopes.length; i++) {
          slopes[i] = (slopes[i] - scores[a][i]) / nudge(data.points().get(i, j));
        }
        Influence.addRankEffect(slopes, ranks, influence[a]);
      }
    }
    return Arrays.stream(influence).map(Influence::centred).toArray(double[][]::new);
  }

  private static double nudge(double u) {
    return NUDGE * u * (1 - u);
  }

  private Sample nudged(int column) {
    Sample.Builder nudged = Sample.builder(data.size(), data.dimension());
    double[] u = new double[data.size()];
    for (int j = 0; j < data.dimension(); j++) {
      data.points().copyTo(j, 0, u, u.length);
      for (int i = 0; j == column && i < u.length; i++) {
        u[i] += nudge(u[i]);
      }
      nudged.set(j, 0, u, u.length);
    }
    return nudged.build();
  }

  private double[] score(Step step, Sample points) {
    double[] score = step.above().each(points, execution);
    double[] below = step.below().each(points, execution);
    for (int i = 0; i < score.length; i++) {
      score[i] = (score[i] - below[i]) / step.width();
    }
    return score;
  }
}
