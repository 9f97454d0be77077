package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * What one more observation like each row does to a sum over all rows: its own term, and its effect
 * on the others' through the estimated margins (Genest, Ghoudi and Rivest; Shih and Louis).
 */
public final class RowInfluence {
  /** Each u moves by this share of u (1 - u). */
  private static final double NUDGE = 1e-4;

  /** The same for the end of an interval, whose term is a difference and so has fewer digits. */
  private static final double END_NUDGE = 1e-3;

  private final PseudoObservations data;
  private final Boxes boxes;

  public RowInfluence(PseudoObservations data, Boxes boxes) {
    this.data = data;
    this.boxes = boxes;
  }

  /** Returns the influences as [sum][row], for functions that give each sum's terms. */
  public double[][] on(List<Function<Boxes, double[]>> terms) {
    double[][] values = terms.stream().map(term -> term.apply(boxes)).toArray(double[][]::new);
    double[][] influence = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; data.isRanked() && j < data.dimension(); j++) {
      Steps margin = DataSteps.of(data, j);
      double[][] byEdge = new double[values.length][margin.levels.count() + 1];
      addDerivatives(j, /* upperEnds= */ false, margin, terms, values, byEdge);
      addDerivatives(j, /* upperEnds= */ true, margin, terms, values, byEdge);
      for (int a = 0; a < values.length; a++) {
        Matrices.addTo(influence[a], 1, margin.influence(byEdge[a]));
      }
    }
    return influence;
  }

  /**
   * Adds the derivatives of the sums by a margin's edges, through the lower or the upper ends of a
   * column. Points go with the lower ends, and move with the mean of their two edges.
   */
  private void addDerivatives(
      int column,
      boolean upperEnds,
      Steps margin,
      List<Function<Boxes, double[]>> terms,
      double[][] values,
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
    for (int a = 0; a < values.length; a++) {
      double[] moved = terms.get(a).apply(nudged);
      for (int i = 0; i < moves.length; i++) {
        double derivative =
            moves[i] == 0 ? 0 : data.weight(i) * (moved[i] - values[a][i]) / moves[i];
        addByEdge(byEdge[a], margin, i, boxes.isPoint(i, column), upperEnds, derivative);
      }
    }
  }

  /** Adds a derivative by one end of a row to those by the margin's edges. */
  public static void addByEdge(
      double[] byEdge, Steps margin, int row, boolean point, boolean upperEnd, double derivative) {
    double share = derivative / (point ? 2 : 1);
    if (!upperEnd && margin.from(row) != Levels.NONE) {
      byEdge[margin.from(row)] += share;
    }
    if ((upperEnd || point) && margin.to(row) != Levels.NONE) {
      byEdge[margin.to(row)] += share;
    }
  }
}
