package org.copula4j.engine.data.ranks;

import com.google.common.base.Preconditions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A column's estimated cdf, and the stretch of it that each row covers. Edge k is the chance of
 * less than level k, and the last edge that of at most the highest level. Immutable.
 */
public final class Steps {
  public final Levels levels;

  private final BitSet left;
  private final BitSet right;
  private final boolean estimated;
  private final double[] exactWeights;
  private final double[] leftWeights;
  private final double[] rightWeights;
  private final double total;
  private final double[] edges;

  /**
   * Estimates the cdf.
   *
   * @param left the rows that lie below their recorded value; right likewise
   * @param estimated false if the values are on the unit scale, and so their own cdf
   */
  public Steps(
      Levels levels, IntToDoubleFunction weights, BitSet left, BitSet right, boolean estimated) {
    this.levels = levels;
    this.left = left;
    this.right = right;
    this.estimated = estimated;
    exactWeights = levels.sums(i -> left.get(i) || right.get(i) ? 0 : weights.applyAsDouble(i));
    leftWeights = levels.sums(i -> left.get(i) ? weights.applyAsDouble(i) : 0);
    rightWeights = levels.sums(i -> right.get(i) ? weights.applyAsDouble(i) : 0);
    double[] below = Levels.runningSums(exactWeights);
    total = below[levels.count()] + StatUtils.sum(leftWeights) + StatUtils.sum(rightWeights);
    if (!estimated) {
      double[] u = levels.values;
      edges = new double[u.length + 1];
      Arrays.setAll(edges, k -> k == 0 ? 0 : k == u.length ? 1 : (u[k - 1] + u[k]) / 2);
    } else if (isCensoredOnBothSides()) {
      edges = ProductLimit.cdfUnderBoth(exactWeights, leftWeights, rightWeights);
    } else if (!left.isEmpty()) {
      edges = ProductLimit.reversed(downward().survival);
    } else if (!right.isEmpty()) {
      edges = Arrays.stream(upward().survival).map(s -> 1 - s).toArray();
    } else {
      edges = Arrays.stream(below).map(weight -> weight / total).toArray();
    }
  }

  private ProductLimit upward() {
    return new ProductLimit(exactWeights, rightWeights);
  }

  private ProductLimit downward() {
    return new ProductLimit(
        ProductLimit.reversed(exactWeights), ProductLimit.reversed(leftWeights));
  }

  public boolean isCensoredOnBothSides() {
    return !left.isEmpty() && !right.isEmpty();
  }

  public double edge(int k) {
    return edges[k];
  }

  /** Returns the edge at which a row's stretch starts, or {@link Levels#NONE} for 0. */
  public int from(int row) {
    int level = levels.ofRow[row];
    return level == Levels.NONE || left.get(row) ? Levels.NONE : right.get(row) ? level + 1 : level;
  }

  /** Returns the edge at which a row's stretch ends, or {@link Levels#NONE} for 1. */
  public int to(int row) {
    int level = levels.ofRow[row];
    return level == Levels.NONE || right.get(row) ? Levels.NONE : left.get(row) ? level : level + 1;
  }

  /** Returns whether the exact values at a level stand for more than one observation. */
  public boolean isTied(int level) {
    return estimated && exactWeights[level] > 1;
  }

  public double lower(int row) {
    return from(row) == Levels.NONE ? 0 : end(row, from(row));
  }

  public double upper(int row) {
    return to(row) == Levels.NONE ? 1 : end(row, to(row));
  }

  /** The factor n / (n + 1) keeps points and censored values off the boundary (Shih and Louis). */
  private double end(int row, int edge) {
    int level = levels.ofRow[row];
    if (!estimated) {
      return levels.values[level];
    } else if (right.get(row) || left.get(row)) {
      return (edges[edge] * total + (left.get(row) ? 1 : 0)) / (total + 1);
    } else if (isTied(level)) {
      return edges[edge];
    }
    double before = edges[level] * total + 1;
    double after = edges[level + 1] * total;
    double rank =
        left.isEmpty() == right.isEmpty() ? (before + after) / 2 : left.isEmpty() ? after : before;
    return rank / (total + 1);
  }

  /**
   * Returns what one more observation like each row does to a function of the edges, to first
   * order.
   *
   * @param gradient the function's derivative by each edge
   */
  public double[] influence(double[] gradient) {
    Preconditions.checkState(!isCensoredOnBothSides(), "Turnbull's estimate has no closed form");
    double[] influence = new double[levels.ofRow.length];
    if (!estimated) {
      return influence;
    }
    boolean mirrored = !left.isEmpty();
    double[][] effects =
        mirrored
            ? downward().pullBack(ProductLimit.reversed(gradient))
            : upward().pullBack(gradient);
    for (int row = 0; row < influence.length; row++) {
      int level = levels.ofRow[row];
      if (level != Levels.NONE) {
        influence[row] =
            mirrored
                ? effects[left.get(row) ? 1 : 0][levels.count() - 1 - level]
                : -effects[right.get(row) ? 1 : 0][level];
      }
    }
    return influence;
  }

  /** Returns the weight of the values at a level that are exact. */
  public double exactWeight(int level) {
    return exactWeights[level];
  }

  /** Returns the weight of the values that are censored at a level, on one side. */
  public double censoredWeight(int level, boolean onTheRight) {
    return (onTheRight ? rightWeights : leftWeights)[level];
  }

  /** Returns the share of the pairs of observed values that are exact and equal. */
  public double tiedShare() {
    double tied = Arrays.stream(exactWeights).map(weight -> weight * Math.max(0, weight - 1)).sum();
    return tied == 0 ? 0 : tied / (total * (total - 1));
  }
}
