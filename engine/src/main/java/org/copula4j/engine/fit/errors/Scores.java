package org.copula4j.engine.fit.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.optimise.FiniteDifferences;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Subspace;

/** The derivatives of the log pseudo-likelihood at an estimate. */
final class Scores {

  /** An axis that bends less than this has a standard error above 100, which means nothing. */
  private static final double FLAT = 1e-4;

  private record Step(BoxLikelihood above, BoxLikelihood below, double width) {}

  private final Problem problem;
  private final PseudoObservations data;
  private final Boxes boxes;
  private final Execution execution;

  private Scores(Problem problem, PseudoObservations data, Scoring scoring, Execution execution) {
    this.boxes = scoring.boxes(data);
    this.problem = problem;
    this.data = data;
    this.execution = execution;
  }

  /** Returns the score equations of those of the given axes along which the likelihood bends. */
  static Sandwich equations(
      Problem problem,
      PseudoObservations data,
      Scoring scoring,
      double[] z,
      int[] axes,
      Execution execution) {
    return new Scores(problem, data, scoring, execution).at(z, new Subspace(z, axes));
  }

  private Sandwich at(double[] z, Subspace free) {
    Objective objective =
        free.restrict(PseudoLikelihood.objective(problem, boxes, execution).relaxed());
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
        Arrays.stream(bent).map(i -> free.indices[i]).toArray(),
        information,
        influence(steps),
        data);
  }

  private BoxLikelihood likelihood(double[] z, int axis, double step) {
    return BoxLikelihood.forSearch(problem.model(Objective.with(z, axis, z[axis] + step)));
  }

  private double[][] influence(List<Step> steps) {
    return new RowInfluence(data, boxes)
        .on(
            steps.stream()
                .<Function<Boxes, double[]>>map(step -> rows -> score(step, rows))
                .toList());
  }

  private double[] score(Step step, Boxes rows) {
    double[] score = step.above().each(rows, execution).logs;
    double[] below = step.below().each(rows, execution).logs;
    for (int i = 0; i < score.length; i++) {
      score[i] = (score[i] - below[i]) / step.width();
    }
    return score;
  }
}
