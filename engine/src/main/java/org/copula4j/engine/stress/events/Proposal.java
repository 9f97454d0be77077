package org.copula4j.engine.stress.events;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;

/**
 * A multivariate Student law for the normal scores of the steering draws. Its tails are heavier
 * than theirs, which bounds the ratio of the densities.
 */
final class Proposal {
  private static final double DEGREES_OF_FREEDOM = 12;

  /**
   * Scores by coordinate and row, and each row's logarithm of the standard normal density over this
   * law's.
   */
  static final class Draws {
    final double[][] scores;
    final double[] logRatios;

    Draws(double[][] scores, double[] logRatios) {
      this.scores = scores;
      this.logRatios = logRatios;
    }
  }

  private final double[] mean;
  private final double[][] root;
  private final double logConstant;

  private Proposal(double[] mean, double[][] root) {
    this.mean = mean;
    this.root = root;
    double half = DEGREES_OF_FREEDOM / 2;
    this.logConstant =
        Gamma.logGamma(half)
            - Gamma.logGamma(half + mean.length / 2.0)
            + mean.length / 2.0 * StrictMath.log(half)
            + IntStream.range(0, mean.length).mapToDouble(j -> StrictMath.log(root[j][j])).sum();
  }

  static Proposal standard(int dimension) {
    return new Proposal(new double[dimension], Matrices.identity(dimension));
  }

  /**
   * Returns the law with the mean and spread of weighted scores. It leans on this one as far as
   * they are few.
   */
  Proposal fittedTo(double[][] scores, double[] weights) {
    int k = mean.length;
    double[] shares = MathArrays.normalizeArray(weights, 1);
    double effective = 1 / Matrices.dot(shares, shares);
    double trust = effective / (effective + 2.0 * k);
    double[] centre =
        Arrays.stream(scores).mapToDouble(column -> Matrices.dot(column, shares)).toArray();
    double[][] scaled = new double[k][shares.length];
    for (int j = 0; j < k; j++) {
      for (int row = 0; row < shares.length; row++) {
        scaled[j][row] = (scores[j][row] - centre[j]) * Math.sqrt(shares[row]);
      }
    }
    double[][] spread = new double[k][k];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        spread[i][j] =
            trust * Matrices.dot(scaled[i], scaled[j])
                + (1 - trust) * Matrices.dot(root[i], root[j]);
      }
    }
    return new Proposal(centre, Matrices.cholesky(spread).orElse(root));
  }

  /** Draws a whole number of blocks. */
  Draws draw(RandomStream stream, int rows) {
    double[][] white = new double[mean.length][];
    Arrays.setAll(white, j -> Columns.map(Uniforms.random(stream, rows), Kernels::normalQuantile));
    double[] gammas =
        Columns.map(
            new double[rows],
            (kernels, in, out, count) -> kernels.gamma(stream, DEGREES_OF_FREEDOM / 2, out, count));
    double[] growth = Columns.filled(rows, 1);
    for (double[] column : white) {
      for (int row = 0; row < rows; row++) {
        column[row] *= Math.sqrt(DEGREES_OF_FREEDOM / 2 / gammas[row]);
        growth[row] += column[row] * column[row] / DEGREES_OF_FREEDOM;
      }
    }
    double[] logRatios = Columns.filled(rows, logConstant);
    Matrices.addTo(
        logRatios, (DEGREES_OF_FREEDOM + mean.length) / 2, Columns.map(growth, Kernels::log));
    double[][] scores = mean.length == 0 ? white : Matrices.times(root, white);
    for (int j = 0; j < mean.length; j++) {
      for (int row = 0; row < rows; row++) {
        scores[j][row] += mean[j];
        logRatios[row] -= scores[j][row] * scores[j][row] / 2;
      }
    }
    return new Draws(scores, logRatios);
  }
}
