package org.copula4j.engine.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.ranks.Levels;

/** Finds the rows that agree in every value and mark. */
final class EqualRows {
  private EqualRows() {}

  /** Returns weights under which the first of each set of equal rows stands for them all. */
  static double[] merged(Sample points, List<Marks> marks, Rows rows) {
    int[] groups = new int[rows.size];
    for (int j = 0; j < points.dimension(); j++) {
      Levels levels = new Levels(points.column(j));
      Marks own = marks.get(j);
      groups = refined(groups, i -> levels.ofRow[i]);
      if (!own.isEmpty()) {
        groups =
            refined(
                groups,
                i -> own.missing().get(i) ? 1 : own.left().get(i) ? 2 : own.right().get(i) ? 3 : 0);
      }
    }
    double[] weights = new double[rows.size];
    for (int row = 0; row < rows.size; row++) {
      weights[groups[row]] += rows.weight(row);
    }
    return weights;
  }

  /** Splits groups by a further key. A group goes by its first row. */
  private static int[] refined(int[] groups, IntUnaryOperator key) {
    Map<Long, Integer> first = new HashMap<>();
    int[] refined = new int[groups.length];
    for (int row = 0; row < groups.length; row++) {
      // The odd factor keeps keys distinct, and stops their halves from cancelling in the hash.
      long both = ((long) groups[row] << 32 | key.applyAsInt(row)) * 0x9E3779B97F4A7C15L;
      Integer known = first.get(both);
      if (known == null) {
        first.put(both, row);
      }
      refined[row] = known == null ? row : known;
    }
    return refined;
  }
}
