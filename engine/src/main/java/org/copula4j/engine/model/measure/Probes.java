package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;

/** Fixed, well spread points at which formulas are examined. */
final class Probes {
  private static final double GOLDEN = 0.6180339887498949;

  private Probes() {}

  /** Returns Sobol points, each coordinate shifted differently to keep them off the diagonal. */
  static List<double[]> spread(int dimension, int count) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point = sequence.nextVector();
      Arrays.setAll(point, j -> (point[j] + (j + 1) * GOLDEN) % 1);
      points.add(point);
    }
    return points;
  }

  /** Returns up to {@code limit} pairs of variables, whose margins in the copulas are not alike. */
  static List<List<Integer>> distinctPairs(List<CopulaFormula> copulas, int limit) {
    int d = copulas.get(0).dimension();
    Map<List<CopulaFormula>, List<Integer>> pairs = new LinkedHashMap<>();
    // Among many variables, neighbours and the partners of the first show the structure.
    for (int gap = 1; gap < d; gap++) {
      int starts = gap == 1 || d <= 32 ? d - gap : 1;
      for (int i = 0; i < starts && pairs.size() < limit; i++) {
        List<Integer> pair = List.of(i, i + gap);
        pairs.putIfAbsent(copulas.stream().map(c -> Variables.margin(c, pair)).toList(), pair);
      }
    }
    return List.copyOf(pairs.values());
  }
}
