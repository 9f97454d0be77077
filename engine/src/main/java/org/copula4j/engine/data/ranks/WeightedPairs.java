package org.copula4j.engine.data.ranks;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * Pairs of values with frequency weights: their rank correlations, and each pair's influence on
 * these. A pair with a missing value counts for nothing. Immutable.
 */
public final class WeightedPairs {
  private final Levels x;
  private final Levels y;
  private final double[] weights;
  private final double total;

  /** Takes columns in which NaN is missing. */
  public WeightedPairs(double[] first, double[] second, IntToDoubleFunction weight) {
    weights = new double[first.length];
    Arrays.setAll(
        weights,
        i -> Double.isNaN(first[i]) || Double.isNaN(second[i]) ? 0 : weight.applyAsDouble(i));
    total = StatUtils.sum(weights);
    x = levels(first);
    y = levels(second);
  }

  private Levels levels(double[] column) {
    return new Levels(
        Arrays.stream(column).map(value -> Double.isNaN(value) ? 0 : value).toArray());
  }

  /**
   * Returns the pairs of two columns with censored values. Each such value is shared out over the
   * strips where it may lie, by the self-consistent law of a coarse table, so no family is assumed.
   */
  public static WeightedPairs completing(Steps first, Steps second, IntToDoubleFunction weights) {
    int rows = first.levels.ofRow.length;
    int strips =
        (int)
            Math.max(
                4,
                Math.min(12, StrictMath.cbrt(IntStream.range(0, rows).mapToDouble(weights).sum())));
    CrossTable table = new CrossTable(first, strips, second, strips, weights);
    double[] law = table.selfConsistent();
    double[] u = table.first.cuts();
    double[] v = table.second.cuts();
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    DoubleStream.Builder ws = DoubleStream.builder();
    IntStream.range(0, rows)
        .filter(
            row ->
                first.levels.ofRow[row] != Levels.NONE && second.levels.ofRow[row] != Levels.NONE)
        .forEach(
            row ->
                table.spread(
                    row,
                    law,
                    (cell, share) -> {
                      xs.add(place(first, row, u, cell / table.second.count()));
                      ys.add(place(second, row, v, cell % table.second.count()));
                      ws.add(share * weights.applyAsDouble(row));
                    }));
    double[] shares = ws.build().toArray();
    return new WeightedPairs(xs.build().toArray(), ys.build().toArray(), i -> shares[i]);
  }

  private static double place(Steps steps, int row, double[] cuts, int strip) {
    return steps.from(row) == Levels.NONE || steps.to(row) == Levels.NONE
        ? (cuts[strip] + cuts[strip + 1]) / 2
        : (steps.edge(steps.from(row)) + steps.edge(steps.to(row))) / 2;
  }

  /** Returns Kendall's tau-b; NaN if a column is constant. */
  public double tau() {
    return correlation(this::concordance);
  }

  /** Returns Spearman's rho; NaN if a column is constant. */
  public double rho() {
    return correlation((a, b) -> MathArrays.ebeMultiply(centredRanks(a), centredRanks(b)));
  }

  private double correlation(BiFunction<Levels, Levels, double[]> terms) {
    return sum(terms.apply(x, y)) / Math.sqrt(sum(terms.apply(x, x)) * sum(terms.apply(y, y)));
  }

  /** Returns what one more observation like each pair does to tau-b, to first order. */
  public double[] influenceOnTau() {
    // Each two rows are counted for both, so a sum over pairs of rows is half the sum of the
    // counts.
    return influenceOnRatio(this::concordance, (a, b) -> MathArrays.scale(2, concordance(a, b)));
  }

  /** Returns the same for rho. */
  public double[] influenceOnRho() {
    return influenceOnRatio(
        (a, b) -> MathArrays.ebeMultiply(centredRanks(a), centredRanks(b)),
        (a, b) -> {
          double[] u = centredRanks(a);
          double[] v = centredRanks(b);
          double[] throughA = above(a, i -> weights[i] * v[i] / total);
          double[] throughB = above(b, i -> weights[i] * u[i] / total);
          Arrays.setAll(u, i -> u[i] * v[i] + throughA[i] + throughB[i]);
          return u;
        });
  }

  /** Returns the influence on xy / sqrt(xx yy), from the terms of these sums and the influences. */
  private double[] influenceOnRatio(
      BiFunction<Levels, Levels, double[]> terms, BiFunction<Levels, Levels, double[]> influence) {
    double xy = sum(terms.apply(x, y));
    double xx = sum(terms.apply(x, x));
    double yy = sum(terms.apply(y, y));
    double[] onXx = influence.apply(x, x);
    double[] onYy = influence.apply(y, y);
    double[] on = influence.apply(x, y);
    Arrays.setAll(on, i -> (on[i] - xy / 2 * (onXx[i] / xx + onYy[i] / yy)) / Math.sqrt(xx * yy));
    double mean = sum(on) / total;
    Arrays.setAll(on, i -> weights[i] == 0 ? 0 : on[i] - mean);
    return on;
  }

  /**
   * Returns the share of one column's most extreme observations that are among the other's. A group
   * of equal values that straddles the last place counts in proportion.
   *
   * @param share how many observations are extreme, as a share of all
   */
  public double tail(double share, boolean upper) {
    double k = share * total;
    return sum(MathArrays.ebeMultiply(inTail(x, k, upper), inTail(y, k, upper))) / k;
  }

  private double[] inTail(Levels column, double k, boolean upper) {
    double[] sizes = column.sums(i -> weights[i]);
    double[] below = Levels.runningSums(sizes);
    return Arrays.stream(column.ofRow)
        .mapToDouble(
            l ->
                sizes[l] == 0
                    ? 0
                    : Math.max(
                        0, Math.min(1, (k - (upper ? total - below[l + 1] : below[l])) / sizes[l])))
        .toArray();
  }

  private double sum(double[] terms) {
    return Matrices.dot(terms, weights);
  }

  private double[] centredRanks(Levels column) {
    return Arrays.stream(above(column, i -> weights[i] / total))
        .map(share -> 0.5 - share)
        .toArray();
  }

  /** Returns, for each row, the sum of a term over the rows above it and half of those tied. */
  private static double[] above(Levels column, IntToDoubleFunction term) {
    double[] below = Levels.runningSums(column.sums(term));
    return Arrays.stream(column.ofRow)
        .mapToDouble(l -> below[column.count()] - (below[l] + below[l + 1]) / 2)
        .toArray();
  }

  /**
   * Returns, for each row, the weight of the rows concordant with it less that of the discordant.
   */
  private double[] concordance(Levels first, Levels second) {
    int[] head = new int[first.count()];
    int[] next = new int[weights.length];
    Arrays.fill(head, -1);
    for (int i = 0; i < next.length; i++) {
      next[i] = head[first.ofRow[i]];
      head[first.ofRow[i]] = i;
    }
    double[] balance = new double[weights.length];
    for (int sign : new int[] {1, -1}) {
      // A Fenwick tree over the second column of the rows passed, upward and then downward.
      double[] tree = new double[second.count() + 1];
      double passed = 0;
      for (int l = sign > 0 ? 0 : head.length - 1; l >= 0 && l < head.length; l += sign) {
        for (int i = head[l]; i >= 0; i = next[i]) {
          balance[i] +=
              sign * (upTo(tree, second.ofRow[i]) + upTo(tree, second.ofRow[i] + 1) - passed);
        }
        for (int i = head[l]; i >= 0; i = next[i]) {
          passed += weights[i];
          for (int node = second.ofRow[i] + 1; node < tree.length; node += node & -node) {
            tree[node] += weights[i];
          }
        }
      }
    }
    return balance;
  }

  private static double upTo(double[] tree, int levels) {
    double sum = 0;
    for (int node = levels; node > 0; node -= node & -node) {
      sum += tree[node];
    }
    return sum;
  }
}
