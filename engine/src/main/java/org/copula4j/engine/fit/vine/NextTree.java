package org.copula4j.engine.fit.vine;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.engine.model.vine.Components;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * Picks the edges of a vine's next tree: the heaviest that span it, in the shape that is asked for.
 */
final class NextTree {
  /** Outweighs any sum of correlations. */
  private static final double FIRST = 1e6;

  /** A variable's conditional cdf, and the node that it comes from. */
  private record End(int variable, int slot, int node, boolean amongGiven) {}

  private record Option(End first, End second, double weight) {}

  /** Scales the weight of the edge between two variables, so that a search can try other trees. */
  @FunctionalInterface
  interface Bias {
    double of(int first, int second);
  }

  private final VineOptions options;

  /** The variables in an order that the data alone decides, which breaks all ties. */
  private final Comparator<Integer> order;

  NextTree(VineOptions options, Comparator<Integer> order) {
    this.options = options;
    this.order = order;
  }

  /** Adds the edges to the structure, and returns them. */
  List<Edge> add(GrowingVine trees, List<Edge> last, Bias bias, Execution execution) {
    List<Option> all = new ArrayList<>();
    Optional<double[]> weights =
        Optional.of(trees.weights).filter(each -> Arrays.stream(each).anyMatch(w -> w != 1));
    for (List<End> neighbours : neighbours(trees, last)) {
      neighbours.sort(Comparator.comparing(End::variable, order));
      List<Scores> scores =
          neighbours.stream()
              .map(end -> Scores.of(trees.slot(end.slot).scores(), weights))
              .toList();
      Tasks.inOrder(
          neighbours.size() < 32 ? Execution.sequential() : execution,
          neighbours.size(),
          index ->
              IntStream.range(0, (int) index)
                  .mapToObj(
                      j -> {
                        End first = neighbours.get(j);
                        End second = neighbours.get((int) index);
                        double weight =
                            Math.abs(scores.get(j).cosine(scores.get((int) index)))
                                * bias.of(first.variable, second.variable);
                        return new Option(
                            first,
                            second,
                            weight + (first.amongGiven && second.amongGiven ? FIRST : 0));
                      })
                  .toList(),
          all::addAll);
    }
    all.sort(Comparator.comparingDouble(option -> -option.weight));
    int tree = last.isEmpty() ? 0 : last.get(0).tree() + 1;
    List<Option> chosen =
        options.shape() == VineOptions.Shape.C
            ? star(all)
            : spanning(all, options.shape() == VineOptions.Shape.D);
    return chosen.stream()
        .map(option -> trees.structure.add(tree, option.first.variable, option.second.variable))
        .toList();
  }

  /** Normal scores, the same times the rows' weights, and their length. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scores(double[] plain, double[] weighted, double norm) {
    static Scores of(double[] plain, Optional<double[]> weights) {
      double[] weighted = weights.map(each -> MathArrays.ebeMultiply(plain, each)).orElse(plain);
      return new Scores(
          plain, weighted, Math.max(1e-100, Math.sqrt(Matrices.dot(plain, weighted))));
    }

    double cosine(Scores other) {
      return Matrices.dot(weighted, other.plain) / (norm * other.norm);
    }
  }

  /**
   * Returns the groups of conditional cdfs that are given the same variables: proximity joins those
   * alone.
   */
  private Collection<List<End>> neighbours(GrowingVine trees, List<Edge> last) {
    Structure structure = trees.structure;
    Map<Integer, List<End>> groups = new LinkedHashMap<>();
    for (int j = 0; last.isEmpty() && j < structure.dimension(); j++) {
      groups
          .computeIfAbsent(0, any -> new ArrayList<>())
          .add(new End(j, j, j, options.given().contains(j)));
    }
    for (Edge edge : last) {
      boolean amongGiven =
          options.given().contains(edge.first())
              && options.given().contains(edge.second())
              && options.given().containsAll(structure.given(edge));
      for (int side = 0; side < 2; side++) {
        groups
            .computeIfAbsent(structure.node(edge.input(1 - side)), any -> new ArrayList<>())
            .add(
                new End(
                    edge.variable(side),
                    edge.output(side),
                    structure.node(edge.output(side)),
                    amongGiven));
      }
    }
    groups.values().removeIf(group -> group.size() < 2);
    return groups.values();
  }

  /** Kruskal's rule; for a path, no node takes a third edge. */
  private static List<Option> spanning(List<Option> heaviestFirst, boolean path) {
    Components components = new Components();
    Multiset<Integer> degrees = HashMultiset.create();
    List<Option> chosen = new ArrayList<>();
    for (Option option : heaviestFirst) {
      boolean hasRoom =
          !path
              || Math.max(degrees.count(option.first.node), degrees.count(option.second.node)) < 2;
      if (hasRoom && components.join(option.first.node, option.second.node)) {
        degrees.addAll(List.of(option.first.node, option.second.node));
        chosen.add(option);
      }
    }
    return chosen;
  }

  private static List<Option> star(List<Option> all) {
    Map<End, Double> sums = new LinkedHashMap<>();
    for (Option option : all) {
      for (End end : List.of(option.first, option.second)) {
        sums.merge(end, option.weight + (end.amongGiven ? FIRST : 0), Double::sum);
      }
    }
    End root = Collections.max(sums.entrySet(), Map.Entry.comparingByValue()).getKey();
    return all.stream()
        .filter(option -> option.first.equals(root) || option.second.equals(root))
        .toList();
  }
}
