package org.copula4j.engine.fit.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;

/**
 * How an edge's scores and conditional cdfs move with its inputs and its parameters, row by row.
 * Levels move on the scale of log-odds.
 */
final class EdgeDerivatives {
  /**
   * The ends of an edge's two inputs, or of its two outputs: 2 side + end. A point goes with its
   * lower end.
   */
  static final int ENDS = 4;

  private static final double NUDGE = 1e-3;
  private static final double STEP = 1e-4;
  private static final double[] NONE = {};

  /** The free axes. */
  final int[] axes;

  /** By axis and row. */
  final double[][] scores;

  /** By axis, input end and row; an empty column is 0. */
  final double[][][] scoresByInput;

  /** By output end, input end and row. */
  final double[][][] outputsByInput = new double[ENDS][ENDS][];

  /** By output end, axis and row. */
  final double[][][] outputsByAxis;

  EdgeDerivatives(GrowingVine.Link link, int[] axes, boolean feedsOthers) {
    this.axes = axes;
    this.scores = new double[axes.length][];
    this.scoresByInput = new double[axes.length][ENDS][];
    this.outputsByAxis = new double[ENDS][axes.length][];
    Optional<Model> model = link.estimate.map(PairEstimate::model);
    List<PairEstimate> moved = new ArrayList<>();
    double[] steps = new double[axes.length];
    for (int a = 0; a < axes.length; a++) {
      PairEstimate pair = link.estimate.orElseThrow();
      double[] z = pair.optimum().z;
      steps[a] =
          pair.family().problem.orElseThrow().axes.get(axes[a]).contains(z[axes[a]] + STEP)
              ? STEP
              : -STEP;
      moved.add(pair.movedTo(Objective.with(z, axes[a], z[axes[a]] + steps[a])));
      double[][] derivatives =
          outputDerivatives(
              link, feedsOthers, Optional.of(moved.get(a).model()), link.rows, steps[a]);
      for (int end = 0; end < ENDS; end++) {
        outputsByAxis[end][a] = derivatives[end];
      }
    }
    double[][] centre = scores(link, moved, steps, link.rows);
    System.arraycopy(centre, 0, scores, 0, axes.length);
    for (int input = 0; input < ENDS; input++) {
      boolean exists = input % 2 == 0 || !link.rows.side(input / 2).arePoints();
      // Ends move outward, so that no stretch closes.
      double nudge = input % 2 == 0 ? -NUDGE : NUDGE;
      PairRows rows =
          exists
              ? link.rows.with(input / 2, nudged(link.rows.side(input / 2), input % 2, nudge))
              : link.rows;
      double[][] derivatives = outputDerivatives(link, feedsOthers && exists, model, rows, nudge);
      for (int end = 0; end < ENDS; end++) {
        outputsByInput[end][input] = derivatives[end];
      }
      double[][] there = exists ? scores(link, moved, steps, rows) : centre;
      for (int a = 0; a < axes.length; a++) {
        scoresByInput[a][input] = exists ? quotients(there[a], centre[a], nudge) : NONE;
      }
    }
  }

  private static double[][] scores(
      GrowingVine.Link link, List<PairEstimate> moved, double[] steps, PairRows rows) {
    if (moved.isEmpty()) {
      return new double[0][];
    }
    Boxes boxes = rows.boxes(link.estimate.orElseThrow().turn());
    double[] centre = logs(link.estimate.orElseThrow(), boxes);
    return IntStream.range(0, steps.length)
        .mapToObj(a -> quotients(logs(moved.get(a), boxes), centre, steps[a]))
        .toArray(double[][]::new);
  }

  private static double[] logs(PairEstimate pair, Boxes turned) {
    return BoxLikelihood.forSearch(pair.unturned()).each(turned, Execution.sequential()).logs;
  }

  private static double[] quotients(double[] there, double[] here, double step) {
    double[] quotients = there.clone();
    Matrices.addTo(quotients, -1, here);
    MathArrays.scaleInPlace(1 / step, quotients);
    return quotients;
  }

  private static Stretches nudged(Stretches own, int end, double nudge) {
    double[][] ends = {own.lower.clone(), own.upper.clone()};
    for (int row = 0; row < own.size(); row++) {
      double code = ends[end][row];
      double moved =
          LevelCode.isPlain(code)
              ? LevelCode.of(code + nudge * code * (1 - code))
              : LevelCode.ofLogOdds(code + nudge);
      if (!own.isPoint(row)) {
        ends[end][row] = moved;
      } else if (end == 0) {
        ends[0][row] = moved;
        ends[1][row] = moved;
      }
    }
    return new Stretches(ends[0], ends[1]);
  }

  private static double[][] outputDerivatives(
      GrowingVine.Link link, boolean wanted, Optional<Model> model, PairRows rows, double step) {
    double[][] derivatives = {NONE, NONE, NONE, NONE};
    List<Stretches> moved = wanted ? Conditioning.of(model, rows) : List.of();
    for (int end = 0; wanted && end < ENDS; end++) {
      Stretches before = link.conditioned().get(end / 2);
      if (end % 2 == 0 || !before.arePoints()) {
        double[] here = before.end(end % 2);
        double[] there = moved.get(end / 2).end(end % 2);
        derivatives[end] = new double[here.length];
        Arrays.setAll(
            derivatives[end],
            row ->
                !Double.isFinite(here[row] + there[row]) ? 0 : shift(here[row], there[row]) / step);
      }
    }
    return derivatives;
  }

  private static double shift(double here, double there) {
    return LevelCode.isPlain(here) && LevelCode.isPlain(there)
        ? (there - here) / (here * (1 - here))
        : LevelCode.logOdds(there) - LevelCode.logOdds(here);
  }
}
