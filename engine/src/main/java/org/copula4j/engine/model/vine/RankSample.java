package org.copula4j.engine.model.vine;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.ranks.Dominance;
import org.copula4j.engine.data.ranks.Ranks;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.linear.Matrices;

/** Quasi-random rows of a vine, from which tau and rho of any two variables are estimated. */
final class RankSample {
  private static final int SCRAMBLINGS = 8;
  private static final int MOST_BLOCKS = 32;

  /** In rows times pairs of variables, so that a whole matrix takes seconds. */
  private static final long MOST_WORK = 30_000_000;

  /** By scrambling, variable and row, from 1. */
  private final double[][][] ranks = new double[SCRAMBLINGS][][];

  RankSample(PairedVine vine) {
    int d = vine.dimension();
    long affordable = MOST_WORK / ((long) d * (d - 1) / 2 * SCRAMBLINGS * Block.ROWS);
    int rows =
        Block.ROWS * Integer.highestOneBit((int) Math.max(1, Math.min(MOST_BLOCKS, affordable)));
    VineDraws draws = new VineDraws(vine, Map.of(), /* quasi= */ true);
    for (int seed = 0; seed < SCRAMBLINGS; seed++) {
      ranks[seed] = new double[d][rows];
      draws.fill(seed, 0, rows, ranks[seed]);
      for (double[] column : ranks[seed]) {
        Ranks.replace(column, 1);
      }
    }
  }

  /** Returns tau or rho with three standard errors, and the bias of ranks on so even a sample. */
  Estimate estimate(Measure measure, int first, int second) {
    double[] values =
        Arrays.stream(ranks)
            .mapToDouble(
                set ->
                    measure == Measure.KENDALL_TAU
                        ? tau(set[first], set[second])
                        : rho(set[first], set[second]))
            .toArray();
    return new Estimate(
        StatUtils.mean(values),
        3 * Math.sqrt(StatUtils.variance(values) / SCRAMBLINGS) + 1.0 / ranks[0][0].length);
  }

  private static double rho(double[] x, double[] y) {
    double n = x.length;
    return (12 * Matrices.dot(x, y) / n - 3 * (n + 1) * (n + 1)) / (n * n - 1);
  }

  private static double tau(double[] x, double[] y) {
    double n = x.length;
    int[] below =
        Dominance.count(x.length, 2, j -> j == 0 ? Doubles.concat(x, x) : Doubles.concat(y, y));
    return 4 * (Arrays.stream(below).asLongStream().sum() - n) / (n * (n - 1)) - 1;
  }
}
