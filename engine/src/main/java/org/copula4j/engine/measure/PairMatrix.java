package org.copula4j.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.work.Tasks;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;

/** A measure of every pair of variables. Pairs with equal margins share one computation. */
public final class PairMatrix {
  private static final int MOST_REMEMBERED = 50_000;

  private final Model model;
  private final Measure measure;
  private final Map<CopulaFormula, OptionalDouble> known = new ConcurrentHashMap<>();

  private PairMatrix(Model model, Measure measure) {
    this.model = model;
    this.measure = measure;
  }

  /** Returns the symmetric matrix, with 1 on the diagonal. */
  public static double[][] of(Model model, Measure measure, Execution execution) {
    int d = model.dimension();
    double[][] matrix = new double[d][d];
    if (model.dependence() instanceof Generator || d == 2) {
      double common = Measures.of(model, measure, 0, 1);
      Arrays.stream(matrix).forEach(row -> Arrays.fill(row, common));
    } else {
      PairMatrix pairs = new PairMatrix(model, measure);
      Tasks.inOrder(
          execution,
          d,
          i -> PluginCalls.guard(model.term(), () -> pairs.withEarlier((int) i, execution)),
          row -> {
            for (int j = 0; j < row.length; j++) {
              matrix[row.length][j] = row[j];
              matrix[j][row.length] = row[j];
            }
          });
    }
    IntStream.range(0, d).forEach(i -> matrix[i][i] = 1);
    return matrix;
  }

  private double[] withEarlier(int variable, Execution execution) {
    double[] row = new double[variable];
    for (int j = 0; j < variable; j++) {
      Tasks.checkCancelled(execution);
      row[j] =
          find(model.formula().margin(List.of(j, variable)))
              .orElseThrow(() -> Measures.undetermined(model, measure));
    }
    return row;
  }

  private OptionalDouble find(CopulaFormula pair) {
    OptionalDouble value = known.get(pair);
    if (value == null) {
      value = Measures.find(pair, measure);
      if (known.size() < MOST_REMEMBERED) {
        known.put(pair, value);
      }
    }
    return value;
  }
}
