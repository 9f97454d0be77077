package org.copula4j.engine.gof.shape;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.gof.shape.CopulaProcess.Contrast;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * The statistics: mean squares, over a grid, of what a hypothesis says is 0. Each is empty where
 * ties leave no level to look at.
 */
public final class Contrasts {
  /** Max-stability is tried for maxima of three rows, as by Kojadinovic, Segers and Yan. */
  private static final int BLOCK = 3;

  private Contrasts() {}

  /** C(u, v) = uv. The covariance under this hypothesis is the product of the two margins'. */
  public static Optional<SquareSum> independence(RankedPair pair) {
    double[] levels = KnownLevels.even(pair);
    Cuts first = new Cuts(pair.first, levels);
    Cuts second = new Cuts(pair.second, levels);
    double[][] table = Cuts.table(pair, first, second);
    double[][] cdf = Cuts.cdf(table, first, second);
    double squares = 0;
    for (int i = 0; i < levels.length; i++) {
      for (int j = 0; j < levels.length; j++) {
        double gap = (cdf[i][j] - levels[i] * levels[j]) * weight(levels[i], levels[j]);
        squares += gap * gap;
      }
    }
    double[] ofSecond = spectrum(Matrices.transpose(table), second, levels);
    double[] products =
        Arrays.stream(spectrum(table, first, levels))
            .flatMap(x -> Arrays.stream(ofSecond).map(y -> x * y))
            .toArray();
    return Optional.of(
        new SquareSum((pair.total - 1) * squares / (levels.length * levels.length), products));
  }

  private static double[] spectrum(double[][] table, Cuts cuts, double[] levels) {
    double[][] covariance = new double[levels.length][levels.length];
    for (int a = 0; a < table.length; a++) {
      double[] below = cuts.shares[a];
      double[] centred = new double[levels.length];
      Arrays.setAll(centred, k -> (below[k] - levels[k]) / Math.sqrt(levels[k] * (1 - levels[k])));
      double share = Arrays.stream(table[a]).sum();
      for (int k = 0; k < levels.length; k++) {
        Matrices.addTo(covariance[k], share * centred[k] / levels.length, centred);
      }
    }
    return SquareSum.eigenvalues(covariance);
  }

  /** C(u, v) = C(v, u). */
  public static Optional<SquareSum> exchangeability(RankedPair pair) {
    KnownLevels known = new KnownLevels(pair);
    double[] levels =
        known.choose(t -> Math.max(known.doubt(pair.first, t), known.doubt(pair.second, t)));
    if (levels.length < 2) {
      return Optional.empty();
    }
    CopulaProcess c = new CopulaProcess(pair, levels, levels);
    List<Contrast> contrasts = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      for (int j = 0; j < i; j++) {
        double weight = weight(levels[i], levels[j]);
        contrasts.add(
            new Contrast(weight * (c.at(i, j) - c.at(j, i)), i, j, weight, j, i, -weight));
      }
    }
    return Optional.of(c.test(contrasts));
  }

  /** C(u, v) = u + v - 1 + C(1 - u, 1 - v). */
  public static Optional<SquareSum> radialSymmetry(RankedPair pair) {
    return invariance(pair, t -> 1 - t, (u, v, image) -> u + v - 1 + image, image -> 1);
  }

  /** C(u, v) = C(u<sup>1/3</sup>, v<sup>1/3</sup>)<sup>3</sup>. */
  public static Optional<SquareSum> maxStability(RankedPair pair) {
    return invariance(
        pair,
        t -> StrictMath.pow(t, 1.0 / BLOCK),
        (u, v, image) -> StrictMath.pow(image, BLOCK),
        image -> BLOCK * StrictMath.pow(image, BLOCK - 1));
  }

  /** What C(u, v) is by a hypothesis, given the copula at the image of (u, v). */
  private interface Prediction {
    double at(double u, double v, double image);
  }

  private static Optional<SquareSum> invariance(
      RankedPair pair, DoubleUnaryOperator map, Prediction prediction, DoubleUnaryOperator slope) {
    KnownLevels known = new KnownLevels(pair);
    double[] us = withImages(known, pair.first, map);
    double[] vs = withImages(known, pair.second, map);
    int rows = us.length / 2;
    int columns = vs.length / 2;
    if (rows == 0 || columns == 0) {
      return Optional.empty();
    }
    CopulaProcess c = new CopulaProcess(pair, us, vs);
    List<Contrast> contrasts = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double weight = weight(us[i], vs[j]);
        double image = c.at(rows + i, columns + j);
        double gap = c.at(i, j) - prediction.at(us[i], vs[j], image);
        contrasts.add(
            new Contrast(
                weight * gap,
                i,
                j,
                weight,
                rows + i,
                columns + j,
                -weight * slope.applyAsDouble(image)));
      }
    }
    return Optional.of(c.test(contrasts));
  }

  private static double[] withImages(KnownLevels known, Steps column, DoubleUnaryOperator map) {
    double[] levels =
        known.choose(
            t -> Math.max(known.doubt(column, t), known.doubt(column, map.applyAsDouble(t))));
    return Doubles.concat(levels, Arrays.stream(levels).map(map).toArray());
  }

  /** Anderson and Darling's, which gives the tails their due. */
  private static double weight(double u, double v) {
    return 1 / Math.sqrt(u * (1 - u) * v * (1 - v));
  }
}
