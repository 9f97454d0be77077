package org.copula4j.engine.gof.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * A column cut at some levels. Rows that lie alike to all levels form a class. A group of ties that
 * holds a level counts as below it in proportion, as under the checkerboard copula.
 */
final class Cuts {
  final int[] classOfRow;

  /** The share of each class that lies below each level. */
  final double[][] shares;

  Cuts(Steps steps, double[] levels) {
    List<double[]> found = new ArrayList<>();
    int[] classOfValue = new int[steps.levels.count()];
    double[] below = new double[levels.length];
    for (int value = 0; value < classOfValue.length; value++) {
      double from = steps.edge(value);
      double to = steps.edge(value + 1);
      for (int k = 0; k < levels.length; k++) {
        below[k] = levels[k] >= to ? 1 : levels[k] <= from ? 0 : (levels[k] - from) / (to - from);
      }
      if (value == 0 || !Arrays.equals(below, found.get(found.size() - 1))) {
        found.add(below.clone());
      }
      classOfValue[value] = found.size() - 1;
    }
    shares = found.toArray(double[][]::new);
    classOfRow = Arrays.stream(steps.levels.ofRow).map(value -> classOfValue[value]).toArray();
  }

  /** Returns the share of the observations in each pair of classes. */
  static double[][] table(RankedPair pair, Cuts first, Cuts second) {
    double[][] table = new double[first.shares.length][second.shares.length];
    for (int i = 0; i < pair.weights.length; i++) {
      table[first.classOfRow[i]][second.classOfRow[i]] += pair.weights[i] / pair.total;
    }
    return table;
  }

  /** Returns the checkerboard copula at each pair of levels. */
  static double[][] cdf(double[][] table, Cuts first, Cuts second) {
    return Matrices.times(Matrices.transpose(first.shares), Matrices.times(table, second.shares));
  }

  /** Returns the step of a column's cdf that holds a level. */
  static int stepOf(Steps steps, double level) {
    int low = 0;
    for (int high = steps.levels.count(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (steps.edge(middle) <= level) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
