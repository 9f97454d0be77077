package org.copula4j.engine.fit.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.optimise.Objective;

/** The derivatives of the log pseudo-likelihood at an estimate. */
final class Scores {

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
    return new Scores(problem, data, scoring, execution).at(z, axes);
  }

  private Sandwich at(double[] z, int[] axes) {
    Information information = Information.of(problem, boxes, z, axes, execution);
    List<Step> steps = new ArrayList<>();
    for (int axis : information.axes) {
      double[] reach = information.reaches[steps.size()];
      steps.add(
          new Step(
              likelihood(z, axis, reach[0]), likelihood(z, axis, reach[1]), reach[0] - reach[1]));
    }
    return new Sandwich(information.axes, information.matrix, influence(steps), data);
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
