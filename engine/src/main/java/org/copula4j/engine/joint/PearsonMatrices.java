package org.copula4j.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.Interval;

/** Pearson's correlation and its attainable range for every pair of variables. Immutable. */
public final class PearsonMatrices {
  private record Pair(Estimate correlation, Interval range) {}

  /** Pairs with the same copula and margins are computed once. */
  private record Kind(Object copula, int firstMargin, int secondMargin) {}

  /** The lower triangle, less the diagonal. */
  private final Pair[][] pairs;

  private PearsonMatrices(Pair[][] pairs) {
    this.pairs = pairs;
  }

  /**
   * Computes all pairs, and reports progress in pairs.
   *
   * @throws org.copula4j.api.CopulaException if a margin has no finite, positive variance
   */
  public static PearsonMatrices of(JointDistribution joint, Execution execution) {
    int d = joint.dimension();
    Map<Margin, Integer> firstUse = new HashMap<>();
    int[] margins = new int[d];
    for (int j = 0; j < d; j++) {
      joint.requireVariance(j);
      margins[j] = firstUse.computeIfAbsent(joint.margins().get(j), margin -> firstUse.size());
    }
    Model model = BuiltCopula.of(joint.copula()).model();
    Map<Kind, Integer> kinds = new HashMap<>();
    List<int[]> distinct = new ArrayList<>();
    int[][] indices = new int[d][];
    for (int i = 0; i < d; i++) {
      indices[i] = new int[i];
      for (int j = 0; j < i; j++) {
        Object copula = Variables.margin(model.formula(), List.of(j, i));
        indices[i][j] =
            kinds.computeIfAbsent(
                new Kind(copula, margins[j], margins[i]), kind -> distinct.size());
        if (indices[i][j] == distinct.size()) {
          distinct.add(new int[] {j, i});
        }
      }
    }
    List<Pair> results = new ArrayList<>();
    Tasks.inOrder(
        execution,
        distinct.size(),
        task -> {
          int[] pair = distinct.get((int) task);
          return new Pair(joint.pearson(pair[0], pair[1]), joint.pearsonRange(pair[0], pair[1]));
        },
        results::add);
    return new PearsonMatrices(
        Arrays.stream(indices)
            .map(row -> Arrays.stream(row).mapToObj(results::get).toArray(Pair[]::new))
            .toArray(Pair[][]::new));
  }

  /** Returns the correlations. */
  public double[][] correlations() {
    return matrix(pair -> pair.correlation().value());
  }

  /** Returns the least correlation that each pair's margins allow. */
  public double[][] least() {
    return matrix(pair -> pair.range().lower());
  }

  /** Returns the greatest correlation that each pair's margins allow. */
  public double[][] greatest() {
    return matrix(pair -> pair.range().upper());
  }

  /** Returns an estimate of the largest error in a correlation. */
  public double error() {
    return Arrays.stream(pairs)
        .flatMap(Arrays::stream)
        .mapToDouble(pair -> pair.correlation().error())
        .max()
        .orElseThrow();
  }

  private double[][] matrix(ToDoubleFunction<Pair> entry) {
    double[][] matrix = new double[pairs.length][pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        matrix[i][j] = entry.applyAsDouble(pairs[i][j]);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}
