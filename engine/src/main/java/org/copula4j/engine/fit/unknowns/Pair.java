package org.copula4j.engine.fit.unknowns;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;

/** Two variables, the lower first. */
public record Pair(int first, int second) {
  /** Returns all pairs in the order of a matrix's upper triangle, row by row. */
  public static List<Pair> all(int dimension) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      for (int j = i + 1; j < dimension; j++) {
        pairs.add(new Pair(i, j));
      }
    }
    return pairs;
  }

  /** Returns at most so many of the pairs, from all over their list. */
  public static List<Pair> spread(List<Pair> pairs, int most) {
    return pairs.size() <= most
        ? pairs
        : IntStream.range(0, most)
            .mapToObj(i -> pairs.get((int) ((i + 0.5) * pairs.size() / most)))
            .toList();
  }

  /** Returns the symmetric matrix of the data's tau or rho. */
  public static double[][] sample(PseudoObservations data, Measure measure, Execution execution) {
    double[][] matrix = Matrices.identity(data.dimension());
    List<Pair> pairs = all(data.dimension());
    Iterator<Pair> next = pairs.iterator();
    Tasks.inOrder(
        execution,
        pairs.size(),
        index -> pairs.get((int) index).in(data, measure),
        value -> {
          Pair pair = next.next();
          matrix[pair.first][pair.second] = value;
          matrix[pair.second][pair.first] = value;
        });
    return matrix;
  }

  /** Groups the pairs that have the same copula in a model whose parameters all differ. */
  static List<List<Pair>> classes(Model model) {
    List<Pair> pairs = all(model.dimension());
    if (pairs.size() == 1 || model.dependence() instanceof Generator) {
      return List.of(pairs);
    }
    Map<Long, List<Pair>> classes = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      classes.computeIfAbsent(pair.fingerprint(model), key -> new ArrayList<>()).add(pair);
    }
    return List.copyOf(classes.values());
  }

  private long fingerprint(Model model) {
    CopulaFormula margin = Variables.margin(model.formula(), List.of(first, second));
    Program conditional = model.compile(2, u -> List.of(margin.partial(u, List.of(0))));
    return Math.round(
        1e10
            * Guard.of(conditional, Tolerance.logarithmic(1e-12))
                .evaluate(new double[] {0.3}, new double[] {0.55})[0][0]);
  }

  private double in(PseudoObservations data, Measure measure) {
    return measure == Measure.KENDALL_TAU ? data.tau(first, second) : data.rho(first, second);
  }
}
