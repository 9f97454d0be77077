package org.copula4j.engine.fit.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.FiniteDifferences;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Subspace;

/**
 * The derivatives of the log pseudo-likelihood at an estimate. A row's influence is its score plus
 * its effect on the other rows' scores through the estimated margins (Genest, Ghoudi and Rivest;
 * Shih and Louis).
 */
final class Scores {
  /** Each u moves by this share of u (1 - u). */
  private static final double NUDGE = 1e-4;

  /** The same for the end of an interval, whose score is a difference and so has fewer digits. */
  private static final double END_NUDGE = 1e-3;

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
    double[][] scores = steps.stream().map(s -> score(s, boxes)).toArray(double[][]::new);
    double[][] influence = Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; data.isRanked() && j < data.dimension(); j++) {
      Steps margin = DataSteps.of(data, j);
      double[][] byEdge = new double[scores.length][margin.levels.count() + 1];
      addDerivatives(j, /* upperEnds= */ false, margin, steps, scores, byEdge);
      addDerivatives(j, /* upperEnds= */ true, margin, steps, scores, byEdge);
      for (int a = 0; a < scores.length; a++) {
        Matrices.addTo(influence[a], 1, margin.influence(byEdge[a]));
      }
    }
    return influence;
  }

  /**
   * Adds the derivatives of the summed scores by a margin's edges, through the lower or the upper
   * ends of a column. Points go with the lower ends, and move with the mean of their two edges.
   */
  private void addDerivatives(
      int column,
      boolean upperEnds,
      Steps margin,
      List<Step> steps,
      double[][] scores,
      double[][] byEdge) {
    double[] lower = new double[data.size()];
    double[] upper = new double[data.size()];
    double[] moves = new double[data.size()];
    for (int i = 0; i < moves.length; i++) {
      boolean point = boxes.isPoint(i, column);
      double end = upperEnds ? boxes.upper(i, column) : boxes.lower(i, column);
      // Ends move outward, so that no interval closes.
      moves[i] =
          end * (1 - end) * (point ? (upperEnds ? 0 : NUDGE) : upperEnds ? END_NUDGE : -END_NUDGE);
      lower[i] = boxes.lower(i, column) + (upperEnds ? 0 : moves[i]);
      upper[i] = boxes.upper(i, column) + (upperEnds || point ? moves[i] : 0);
    }
    if (Arrays.stream(moves).allMatch(move -> move == 0)) {
      return;
    }
    Boxes nudged = boxes.with(column, lower, upper);
    for (int a = 0; a < scores.length; a++) {
      double[] moved = score(steps.get(a), nudged);
      for (int i = 0; i < moves.length; i++) {
        boolean point = boxes.isPoint(i, column);
        double derivative =
            moves[i] == 0
                ? 0
                : data.weight(i) * (moved[i] - scores[a][i]) / moves[i] / (point ? 2 : 1);
        if (!upperEnds && margin.from(i) != Levels.NONE) {
          byEdge[a][margin.from(i)] += derivative;
        }
        if ((upperEnds || point) && margin.to(i) != Levels.NONE) {
          byEdge[a][margin.to(i)] += derivative;
        }
      }
    }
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
