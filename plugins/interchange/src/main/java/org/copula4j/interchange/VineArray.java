package org.copula4j.interchange;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A vine as vinecopulib holds it: all its trees are whole, and edge e of each has the variable
 * {@code order[e]} first.
 */
record VineArray(List<Integer> order, List<List<Link>> trees) {
  /** Completes forests with independent pairs, and puts the edges in order. */
  static VineArray of(int dimension, List<Link> links) {
    int depth = links.stream().mapToInt(link -> link.given().cardinality() + 1).max().orElse(1);
    List<Map<BitSet, Link>> trees = new ArrayList<>();
    Collection<List<BitSet>> neighbours =
        List.of(IntStream.range(0, dimension).mapToObj(j -> Link.with(new BitSet(), j)).toList());
    for (int level = 0; level < depth; level++) {
      int size = level;
      trees.add(
          spanning(
              links.stream().filter(link -> link.given().cardinality() == size).toList(),
              neighbours));
      neighbours = byEnd(trees.get(level)).values();
    }
    return peeled(trees);
  }

  /** Adds edges within each group of nodes that proximity lets meet, until all nodes are joined. */
  private static Map<BitSet, Link> spanning(List<Link> forest, Collection<List<BitSet>> groups) {
    Map<BitSet, BitSet> parents = new HashMap<>();
    Map<BitSet, Link> tree = new LinkedHashMap<>();
    Stream<Link> fillers =
        groups.stream()
            .flatMap(group -> group.stream().skip(1).map(node -> Link.between(node, group.get(0))));
    for (Link link : Stream.concat(forest.stream(), fillers).toList()) {
      List<BitSet> roots = link.ends().stream().map(end -> root(parents, end)).toList();
      if (!roots.get(0).equals(roots.get(1))) {
        parents.put(roots.get(0), roots.get(1));
        tree.put(link.node(), link);
      }
    }
    return tree;
  }

  private static BitSet root(Map<BitSet, BitSet> parents, BitSet node) {
    BitSet root = node;
    for (BitSet parent; (parent = parents.get(root)) != null; ) {
      root = parent;
    }
    return root;
  }

  /** Returns for each node of a tree the edges that meet there. */
  private static Map<BitSet, List<BitSet>> byEnd(Map<BitSet, Link> tree) {
    Map<BitSet, List<BitSet>> edges = new LinkedHashMap<>();
    tree.forEach(
        (node, link) ->
            link.ends()
                .forEach(end -> edges.computeIfAbsent(end, any -> new ArrayList<>()).add(node)));
    return edges;
  }

  /**
   * A leaf of the last tree has a variable that is a leaf in every tree: one column of the array.
   */
  private static VineArray peeled(List<Map<BitSet, Link>> remaining) {
    List<List<Link>> trees = remaining.stream().<List<Link>>map(any -> new ArrayList<>()).toList();
    List<Integer> order = new ArrayList<>();
    while (!remaining.get(0).isEmpty()) {
      int top = Math.min(remaining.size(), remaining.get(0).size()) - 1;
      Map<BitSet, List<BitSet>> edges = byEnd(remaining.get(top));
      Link link =
          remaining.get(top).values().stream()
              .flatMap(
                  edge ->
                      Stream.of(edge.first(), edge.second())
                          .filter(
                              j ->
                                  Objects.requireNonNull(edges.get(Link.with(edge.given(), j)))
                                          .size()
                                      == 1)
                          .map(edge::ledBy))
              .findFirst()
              .orElseThrow();
      order.add(link.first());
      BitSet node = link.node();
      for (int level = top; level >= 0; level--) {
        link = Objects.requireNonNull(remaining.get(level).remove(node)).ledBy(link.first());
        trees.get(level).add(link);
        node = link.ends().get(0);
      }
    }
    order.add(trees.get(0).get(order.size() - 1).second());
    return new VineArray(order, trees);
  }

  /** Returns model text, without any last trees that hold independence alone. */
  String text() {
    int depth = trees.size();
    while (depth > 0
        && trees.get(depth - 1).stream()
            .allMatch(link -> link.copula().equals(PairCopula.INDEPENDENT))) {
      depth--;
    }
    return depth == 0
        ? Family.INDEPENDENCE.ourName()
        : trees.stream()
            .limit(depth)
            .map(
                tree ->
                    tree.stream()
                        .map(Link::toString)
                        .collect(Collectors.joining(", ", "tree(", ")")))
            .collect(Collectors.joining(", ", "vine(", ")"));
  }
}
