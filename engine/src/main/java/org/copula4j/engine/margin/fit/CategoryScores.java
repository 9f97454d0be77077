package org.copula4j.engine.margin.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.NormalLaw;

/**
 * Optimal scaling of a column of categories: the scores whose squared correlations with some
 * features have the largest sum. They are the first singular vector of the categories' standardised
 * means.
 */
public final class CategoryScores {
  /**
   * The share of the categories' differences that may lie off the line of their order without a
   * warning.
   */
  private static final double TOLERATED = 0.2;

  private final double[] codes;
  private final IntToDoubleFunction weights;
  private final double[] totals;

  private final List<double[]> profiles = new ArrayList<>();

  /** Takes for each row a code below {@code count}, or NaN. */
  public CategoryScores(double[] codes, int count, IntToDoubleFunction weights) {
    this.codes = codes;
    this.weights = weights;
    this.totals = new double[count];
    IntStream.range(0, codes.length)
        .filter(i -> !Double.isNaN(codes[i]))
        .forEach(i -> totals[(int) codes[i]] += weights.applyAsDouble(i));
  }

  /** Returns the normal scores of a column's ranks, and NaN for its gaps. */
  public static double[] normalScores(double[] column, IntToDoubleFunction weights) {
    double[] u = new Levels(column).averageRanks(weights);
    Arrays.setAll(
        u,
        i ->
            Double.isNaN(column[i]) || !(u[i] > 0 && u[i] < 1)
                ? Double.NaN
                : NormalLaw.quantile(u[i]));
    return u;
  }

  /**
   * Returns a feature's standardised mean in each category, times the root of the category's share.
   */
  public double[] profile(IntToDoubleFunction feature) {
    double[] counts = new double[totals.length];
    double[] sums = new double[totals.length];
    double squares = 0;
    for (int i = 0; i < codes.length; i++) {
      double x = feature.applyAsDouble(i);
      if (!Double.isNaN(codes[i]) && !Double.isNaN(x)) {
        double weight = weights.applyAsDouble(i);
        counts[(int) codes[i]] += weight;
        sums[(int) codes[i]] += weight * x;
        squares += weight * x * x;
      }
    }
    double n = StatUtils.sum(counts);
    double mean = StatUtils.sum(sums) / n;
    double variance = squares / n - mean * mean;
    return IntStream.range(0, totals.length)
        .mapToDouble(
            c ->
                counts[c] > 0 && variance > 1e-12
                    ? (sums[c] / counts[c] - mean) * Math.sqrt(counts[c] / n / variance)
                    : 0)
        .toArray();
  }

  public void add(double[] profile) {
    profiles.add(profile);
  }

  private RealMatrix matrix() {
    return new Array2DRowRealMatrix(profiles.toArray(double[][]::new), false);
  }

  /**
   * Returns the scores, with the sign that agrees with the closest of some profiles; all 0 if
   * nothing tells the categories apart.
   */
  public double[] scores(List<double[]> guides) {
    if (profiles.isEmpty() || matrix().getFrobeniusNorm() < 1e-9) {
      return new double[totals.length];
    }
    double[] direction = new SingularValueDecomposition(matrix()).getV().getColumn(0);
    // Without a guide, the first category goes below the middle.
    double sign =
        guides.stream()
                    .map(guide -> Matrices.dot(guide, direction))
                    .filter(r -> Math.abs(r) > 1e-9)
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElse(-direction[0])
                < 0
            ? -1
            : 1;
    return IntStream.range(0, totals.length)
        .mapToDouble(c -> totals[c] > 0 ? sign * direction[c] / Math.sqrt(totals[c]) : 0)
        .toArray();
  }

  /**
   * Returns a warning if the categories differ in the other columns in ways that no single order
   * follows.
   */
  public static List<String> warnings(
      double[] codes, int count, PseudoObservations data, int column) {
    CategoryScores scores = new CategoryScores(codes, count, data::weight);
    for (int j = 0; j < data.dimension(); j++) {
      if (j != column) {
        double[] z = normalScores(data.ranks(j), data::weight);
        scores.add(scores.profile(i -> z[i]));
      }
    }
    double[] sizes = new SingularValueDecomposition(scores.matrix()).getSingularValues();
    double all = Matrices.dot(sizes, sizes);
    double off = all - sizes[0] * sizes[0];
    // Chance alone gives about one unit for each degree of freedom.
    double chance = (count - 2.0) * (data.dimension() - 2) / data.totalWeight();
    return off - chance > TOLERATED * all && off > 0.01 + 3 * chance + 20 / data.totalWeight()
        ? List.of(
            "the categories fit no single order: "
                + Figures.digits(100 * (off - chance) / all, 2)
                + "% of how they differ in the other columns lies across it, which most copulas miss; give each category a True/False column, or fit each apart")
        : List.of();
  }
}
