package org.copula4j.plugins.kernel;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * A bilinear density with its exact integrals. They are sums of terms that are not negative, so
 * small probabilities keep their digits. Immutable.
 */
final class Grid {
  private final Knots knots;
  private final double[][] values;

  /** The integrals from 0 to each knot: over the first variable, over the second, and over both. */
  private final double[][] overFirst;

  private final double[][] overSecond;
  private final double[][] overBoth;

  /** Takes over the values at the knots. */
  Grid(Knots knots, double[][] values) {
    this.knots = knots;
    this.values = values;
    this.overSecond = alongRows(values);
    this.overFirst = transposed(alongRows(transposed(values)));
    this.overBoth = alongRows(overFirst);
  }

  private double[][] alongRows(double[][] table) {
    double[][] integrals = new double[table.length][table.length];
    for (int i = 0; i < table.length; i++) {
      for (int j = 1; j < table.length; j++) {
        integrals[i][j] =
            integrals[i][j - 1] + knots.width(j - 1) * (table[i][j - 1] + table[i][j]) / 2;
      }
    }
    return integrals;
  }

  private static double[][] transposed(double[][] table) {
    double[][] result = new double[table.length][table.length];
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < table.length; j++) {
        result[j][i] = table[i][j];
      }
    }
    return result;
  }

  Grid transposed() {
    return new Grid(knots, transposed(values));
  }

  Grid reflected(boolean first, boolean second) {
    int last = values.length - 1;
    double[][] result = new double[values.length][values.length];
    for (int i = 0; i <= last; i++) {
      for (int j = 0; j <= last; j++) {
        result[i][j] = values[first ? last - i : i][second ? last - j : j];
      }
    }
    return new Grid(knots, result);
  }

  double density(double u, double v) {
    int i = knots.stretchOf(u);
    int j = knots.stretchOf(v);
    double[] row = values[i];
    double[] next = values[i + 1];
    double before = knots.at(j + 1) - v;
    double after = v - knots.at(j);
    return ((knots.at(i + 1) - u) * (before * row[j] + after * row[j + 1])
            + (u - knots.at(i)) * (before * next[j] + after * next[j + 1]))
        * (knots.inverseWidth(i) * knots.inverseWidth(j));
  }

  /** Returns the cdf, differentiated up to twice by each variable. */
  double derivative(int byFirst, int bySecond, double u, double v) {
    int i = knots.stretchOf(u);
    int j = knots.stretchOf(v);
    return along(
        byFirst,
        i,
        u,
        byFirst == 0
            ? along(bySecond, j, v, overBoth[i][j], overFirst[i][j], overFirst[i][j + 1])
            : 0,
        along(bySecond, j, v, overSecond[i][j], values[i][j], values[i][j + 1]),
        along(bySecond, j, v, overSecond[i + 1][j], values[i + 1][j], values[i + 1][j + 1]));
  }

  /**
   * Returns the integral up to x, the value or the slope of a function that is linear on stretch k.
   *
   * @param before its integral up to the stretch
   */
  private double along(int order, int k, double x, double before, double start, double end) {
    if (order == 2) {
      return (end - start) * knots.inverseWidth(k);
    }
    double passed = x - knots.at(k);
    double value = ((knots.at(k + 1) - x) * start + passed * end) * knots.inverseWidth(k);
    return order == 1 ? value : before + passed * (start + value) / 2;
  }

  /** Returns the least v with P(V &le; v | U = u) &ge; p: the root of a quadratic. */
  double quantile(double u, double p) {
    int i = knots.stretchOf(u);
    double own = (knots.at(i + 1) - u) * knots.inverseWidth(i);
    double next = (u - knots.at(i)) * knots.inverseWidth(i);
    double[] ownSums = overSecond[i];
    double[] nextSums = overSecond[i + 1];
    int last = values.length - 1;
    double target = p * (own * ownSums[last] + next * nextSums[last]);
    int j = 0;
    for (int left = last; left > 1; left -= left / 2) {
      int middle = j + left / 2;
      // The sign bit in place of a branch, which random draws would mispredict.
      long isBelow =
          Double.doubleToRawLongBits(own * ownSums[middle] + next * nextSums[middle] - target)
              >> 63;
      j += (int) isBelow & (left / 2);
    }
    double rest = target - (own * ownSums[j] + next * nextSums[j]);
    double start = own * values[i][j] + next * values[i + 1][j];
    double slope =
        (own * values[i][j + 1] + next * values[i + 1][j + 1] - start) * knots.inverseWidth(j);
    double end = Math.sqrt(Math.max(0, start * start + 2 * slope * rest));
    return rest <= 0
        ? knots.at(j)
        : Math.min(knots.at(j + 1), knots.at(j) + 2 * rest / (start + end));
  }

  /**
   * Returns the integral of a function that is a cubic in each variable on each cell, by Gauss's
   * rule.
   */
  double integral(DoubleBinaryOperator function) {
    double[] nodes = new double[2 * (knots.count() - 1)];
    Arrays.setAll(
        nodes, k -> knots.at(k / 2) + knots.width(k / 2) * (0.5 + (k % 2 - 0.5) / Math.sqrt(3)));
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      double row = 0;
      for (int j = 0; j < nodes.length; j++) {
        row += knots.width(j / 2) * function.applyAsDouble(nodes[i], nodes[j]);
      }
      sum += knots.width(i / 2) * row / 4;
    }
    return sum;
  }
}
