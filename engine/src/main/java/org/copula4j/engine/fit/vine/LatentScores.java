package org.copula4j.engine.fit.vine;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.Kernels;

/**
 * Places rows that are boxes on a {@link ScoreGrid}, at normal scores drawn within them under the
 * correlation that suits them: stochastic EM with a Gibbs sampler. Middles would look like ridges
 * of density.
 */
final class LatentScores {
  private static final int SWEEPS = 12;
  private static final int KEPT_SWEEPS = 4;

  /**
   * A heavy row is split, so that no draw has more than one part in this many of all the weight.
   */
  private static final int LEAST_DRAWS = 1000;

  private LatentScores() {}

  static ScoreGrid of(PairRows rows) {
    ScoreGrid grid = new ScoreGrid();
    if (rows.arePoints()) {
      add(grid, rows.side(0).scores(), rows.side(1).scores(), rows.weights, 1);
      return grid;
    }
    double most = StatUtils.sum(rows.weights) / LEAST_DRAWS;
    IntUnaryOperator parts = row -> (int) Math.ceil(rows.weights[row] / most);
    int[] drawn =
        IntStream.range(0, rows.size())
            .flatMap(row -> IntStream.range(0, parts.applyAsInt(row)).map(part -> row))
            .toArray();
    double[] weights =
        Arrays.stream(drawn)
            .mapToDouble(row -> rows.weights[row] / parts.applyAsInt(row))
            .toArray();
    double[][] scores = new double[2][];
    double[][][] bounds = new double[2][2][];
    for (int side = 0; side < 2; side++) {
      scores[side] = Matrices.pick(rows.side(side).scores(), drawn);
      for (int end = 0; end < 2; end++) {
        bounds[side][end] = Matrices.pick(LevelCode.scores(rows.side(side).end(end)), drawn);
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double rho =
          Doubles.constrainToRange(PairRows.cosine(scores[0], scores[1], weights), -0.999, 0.999);
      for (int side = 0; side < 2; side++) {
        scores[side] =
            within(
                bounds[side],
                MathArrays.scale(rho, scores[1 - side]),
                Math.sqrt(1 - rho * rho),
                random);
      }
      if (sweep >= SWEEPS - KEPT_SWEEPS) {
        add(grid, scores[0], scores[1], weights, 1.0 / KEPT_SWEEPS);
      }
    }
    return grid;
  }

  private static void add(ScoreGrid grid, double[] x, double[] y, double[] weights, double share) {
    for (int row = 0; row < x.length; row++) {
      grid.add(x[row], y[row], share * weights[row]);
    }
  }

  private static double[] within(
      double[][] bounds, double[] means, double spread, SplittableRandom random) {
    double[][] cdf = new double[2][means.length];
    for (int end = 0; end < 2; end++) {
      for (int row = 0; row < means.length; row++) {
        cdf[end][row] = Doubles.constrainToRange((bounds[end][row] - means[row]) / spread, -7, 7);
      }
      cdf[end] = Columns.map(cdf[end], Kernels::normalCdf);
    }
    Arrays.setAll(cdf[0], row -> cdf[0][row] + random.nextDouble() * (cdf[1][row] - cdf[0][row]));
    double[] scores = Columns.map(cdf[0], Kernels::normalQuantile);
    Arrays.setAll(
        scores,
        row ->
            Math.max(bounds[0][row], Math.min(bounds[1][row], means[row] + spread * scores[row])));
    return scores;
  }
}
