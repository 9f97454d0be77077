package org.copula4j.engine.fit.vine;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * A vine as it grows over some rows: its structure, its pairs, and the conditional cdfs that they
 * give.
 */
final class GrowingVine {
  /** Finds the pairs of one tree, in the order of its edges; none stands for independence. */
  @FunctionalInterface
  interface Fitter {
    List<Link> fit(List<Edge> edges, List<PairRows> rows);
  }

  /** A pair with its rows. Its results are found when a later tree first asks. */
  static final class Link {
    final PairRows rows;
    final Optional<PairEstimate> estimate;
    private final Supplier<List<Stretches>> conditioned;

    Link(PairRows rows, Optional<PairEstimate> estimate) {
      this.rows = rows;
      this.estimate = estimate;
      this.conditioned =
          Suppliers.memoize(() -> Conditioning.of(estimate.map(PairEstimate::model), rows));
    }

    List<Stretches> conditioned() {
      return conditioned.get();
    }
  }

  final Structure structure;
  final List<Stretches> variables;
  final double[] weights;

  /** By edge. */
  final List<Optional<PairEstimate>> estimates = new ArrayList<>();

  private final Map<Integer, Link> links = new HashMap<>();
  private final boolean keepsRows;

  /** Unless it keeps the rows of all trees, it holds only those that the next one needs. */
  GrowingVine(Structure structure, List<Stretches> variables, double[] weights, boolean keepsRows) {
    this.structure = structure;
    this.variables = variables;
    this.weights = weights;
    this.keepsRows = keepsRows;
    estimates.addAll(Collections.nCopies(structure.edges().size(), Optional.empty()));
  }

  static GrowingVine over(Structure structure, Boxes boxes, boolean keepsRows) {
    return new GrowingVine(
        structure,
        Stretches.of(boxes),
        IntStream.range(0, boxes.size()).mapToDouble(boxes::weight).toArray(),
        keepsRows);
  }

  Link link(Edge edge) {
    return Objects.requireNonNull(links.get(edge.index()));
  }

  Stretches slot(int slot) {
    Optional<Edge> source = structure.source(slot);
    return source.isEmpty()
        ? variables.get(slot)
        : link(source.get()).conditioned().get(slot - source.get().firstOutput());
  }

  PairRows rows(int firstSlot, int secondSlot) {
    return new PairRows(slot(firstSlot), slot(secondSlot), weights);
  }

  /** Fits the edges of the next tree. */
  void fit(List<Edge> tree, Fitter fitter) {
    List<Link> found =
        fitter.fit(
            tree, tree.stream().map(edge -> rows(edge.firstInput(), edge.secondInput())).toList());
    if (!keepsRows) {
      links.clear();
    }
    estimates.addAll(
        Collections.nCopies(structure.edges().size() - estimates.size(), Optional.empty()));
    for (int i = 0; i < tree.size(); i++) {
      links.put(tree.get(i).index(), found.get(i));
      estimates.set(tree.get(i).index(), found.get(i).estimate);
    }
  }

  /** Fits all of a structure that is there already. */
  GrowingVine fitAll(Fitter fitter) {
    structure.edges().stream()
        .collect(Collectors.groupingBy(Edge::tree, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(tree -> fit(tree, fitter));
    return this;
  }

  /**
   * Returns the fitter that takes each edge by itself, on all threads, and names the edge in a
   * refusal.
   */
  static Fitter eachBy(BiFunction<Edge, PairRows, Link> fit, int depth, Execution execution) {
    return (edges, rows) -> {
      List<Link> links = new ArrayList<>();
      Tasks.inOrder(
          execution,
          edges.size(),
          index -> {
            Edge edge = edges.get((int) index);
            try {
              Link link = fit.apply(edge, rows.get((int) index));
              if (edge.tree() + 1 < depth) {
                link.conditioned();
              }
              return link;
            } catch (CopulaException e) {
              throw new CopulaException(edge + ": " + e.getMessage(), e);
            }
          },
          links::add);
      return links;
    };
  }
}
