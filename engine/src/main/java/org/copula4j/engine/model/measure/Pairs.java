package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;

/** The pairs of a model's variables, sorted into kinds with equal margins. Thread-safe. */
public final class Pairs {
  /** Bounds the memory where all pairs differ; the margins of further kinds are made on demand. */
  private static final int MOST_KINDS = 10_000;

  private static final int UNSORTED = -1;

  private final Model model;
  private final List<CopulaFormula> margins = new ArrayList<>();

  /** Row i has the kind of each pair (j, i) with j below i. */
  private final int[][] kinds;

  private Pairs(Model model) {
    this.model = model;
    this.kinds = new int[model.dimension()][];
    Arrays.setAll(kinds, int[]::new);
  }

  public static Pairs of(Model model) {
    Pairs pairs = new Pairs(model);
    if (model.dependence() instanceof Generator) {
      pairs.margins.add(pairs.margin(0, 1));
    } else {
      pairs.sort();
    }
    return pairs;
  }

  private void sort() {
    Map<CopulaFormula, Integer> known = new HashMap<>();
    for (int i = 1; i < kinds.length; i++) {
      Arrays.fill(kinds[i], UNSORTED);
      for (int j = 0; j < i && margins.size() < MOST_KINDS; j++) {
        CopulaFormula margin = margin(j, i);
        kinds[i][j] = known.computeIfAbsent(margin, key -> margins.size());
        if (kinds[i][j] == margins.size()) {
          margins.add(margin);
        }
      }
    }
  }

  /** Returns the symmetric matrix of a measure, with 1 on the diagonal. */
  public double[][] matrix(Measure measure, Execution execution) {
    List<Double> ofKind = new ArrayList<>();
    Tasks.inOrder(
        execution,
        margins.size(),
        kind -> Measures.of(model, margins.get((int) kind), measure),
        ofKind::add);
    double[][] matrix = new double[kinds.length][kinds.length];
    Tasks.inOrder(
        margins.size() < MOST_KINDS ? Execution.sequential() : execution,
        kinds.length,
        i -> row((int) i, measure, ofKind, execution),
        row -> {
          int i = row.length;
          matrix[i][i] = 1;
          for (int j = 0; j < i; j++) {
            matrix[i][j] = row[j];
            matrix[j][i] = row[j];
          }
        });
    return matrix;
  }

  private double[] row(int i, Measure measure, List<Double> ofKind, Execution execution) {
    double[] row = new double[i];
    for (int j = 0; j < i; j++) {
      Tasks.checkCancelled(execution);
      row[j] =
          kinds[i][j] == UNSORTED
              ? Measures.of(model, margin(j, i), measure)
              : ofKind.get(kinds[i][j]);
    }
    return row;
  }

  private CopulaFormula margin(int first, int second) {
    return PluginCalls.guard(
        model.term(), () -> Variables.margin(model.formula(), List.of(first, second)));
  }
}
