package org.copula4j.engine.fit.vine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.NormalLaw;

/**
 * A pair's rows, shared out among 16 x 16 nodes on the scale of normal scores, so that a sum over
 * the nodes of any smooth function is nearly its sum over the rows. It is exact for quadratics.
 */
final class ScoreGrid {
  static final int SIDE = 16;
  private static final double SPACING = 0.5;
  private static final double MIDDLE = (SIDE - 1) / 2.0;

  private static final double WORST_MASS = 0.02;
  private static final double ROUGHEST = 6;

  /** A parabola says little so many nodes beyond the last. */
  private static final double REACH = 1;

  /** The nodes' levels of each variable. */
  static final double[][] LEVELS = {levels(node -> node / SIDE), levels(node -> node % SIDE)};

  private static final double[] AREAS =
      MathArrays.normalizeArray(
          IntStream.range(0, SIDE * SIDE)
              .mapToDouble(
                  node ->
                      StrictMath.exp(
                          SymmetricLaw.NORMAL.logDensity(
                              StrictMath.hypot(score(node / SIDE), score(node % SIDE)))))
              .toArray(),
          1);

  private final double[] weights = new double[SIDE * SIDE];

  private static double[] levels(IntUnaryOperator line) {
    return IntStream.range(0, SIDE * SIDE)
        .map(line)
        .mapToDouble(i -> NormalLaw.cdf(score(i)))
        .toArray();
  }

  private static double score(int line) {
    return (line - MIDDLE) * SPACING;
  }

  /**
   * Returns a log-density at the nodes, scaled to a mass of 1 on them. Empty if it has a ridge that
   * the grid is too coarse for, as its mass shows, or its third differences beside its divergence
   * from independence.
   */
  static Optional<double[]> resolved(double[] logs) {
    if (!Double.isFinite(StatUtils.sum(logs))) {
      return Optional.empty();
    }
    double[] bounded = new double[logs.length];
    Arrays.setAll(bounded, node -> Math.max(-100, logs[node]));
    double[] masses = MathArrays.ebeMultiply(Columns.map(bounded, Kernels::exp), AREAS);
    double excess = StrictMath.log(StatUtils.sum(masses));
    double roughness = 0;
    for (int i = 1; i < SIDE - 2; i++) {
      for (int j = 0; j < SIDE; j++) {
        roughness +=
            roughness(logs, masses, i * SIDE + j, SIDE) + roughness(logs, masses, j * SIDE + i, 1);
      }
    }
    boolean isSmooth =
        Math.abs(excess) < WORST_MASS && roughness < ROUGHEST * (Matrices.dot(masses, logs) + 1e-4);
    return isSmooth
        ? Optional.of(Arrays.stream(logs).map(log -> log - excess).toArray())
        : Optional.empty();
  }

  private static double roughness(double[] logs, double[] masses, int node, int step) {
    double third = logs[node + 2 * step] - logs[node - step] - 3 * (logs[node + step] - logs[node]);
    return third * third * (masses[node] + masses[node + step]) / 4;
  }

  void add(double x, double y, double weight) {
    double across = place(x);
    double up = place(y);
    int i = centre(across);
    int j = centre(up);
    double s = across - i;
    double t = up - j;
    spread((i - 1) * SIDE + j, weight * s * (s - 1) / 2, t);
    spread(i * SIDE + j, weight * (1 - s * s), t);
    spread((i + 1) * SIDE + j, weight * s * (s + 1) / 2, t);
  }

  private void spread(int node, double weight, double t) {
    weights[node - 1] += weight * t * (t - 1) / 2;
    weights[node] += weight * (1 - t * t);
    weights[node + 1] += weight * t * (t + 1) / 2;
  }

  private static double place(double score) {
    double place = score / SPACING + MIDDLE;
    return place < -REACH ? -REACH : place > SIDE - 1 + REACH ? SIDE - 1 + REACH : place;
  }

  private static int centre(double place) {
    return Math.max(1, Math.min(SIDE - 2, (int) (place + 0.5)));
  }

  /** Returns the weights of the nodes for the rows in a turn. */
  double[] weights(Turn turn) {
    double[] turned = new double[weights.length];
    for (int node = 0; node < turned.length; node++) {
      int i = turn.flips(0) ? SIDE - 1 - node / SIDE : node / SIDE;
      turned[i * SIDE + (turn.flips(1) ? SIDE - 1 - node % SIDE : node % SIDE)] = weights[node];
    }
    return turned;
  }
}
