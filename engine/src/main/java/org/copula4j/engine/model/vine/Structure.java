package org.copula4j.engine.model.vine;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.copula4j.api.CopulaException;

/**
 * The trees of a vine, which may be forests. An edge is named by its tree and its two variables,
 * and its conditioning set follows from the earlier trees. It grows tree by tree, and is then only
 * read.
 */
public final class Structure {
  /** Enough for a full vine of 200 variables, or 20 trees of 1,000. */
  public static final int MOST_EDGES = 20_000;

  private static final int IMPOSSIBLE = Integer.MAX_VALUE / 4;

  /** A variable and a node, which is a variable or, from the dimension on, an edge. */
  private record Join(int variable, int node) {}

  private final int dimension;
  private final List<Edge> edges = new ArrayList<>();

  /** The edge that conditions a variable on all those of a node. */
  private final Map<Join, Edge> joins = new HashMap<>();

  private final Table<Integer, Integer, Edge> byVariables = HashBasedTable.create();
  private final Components components = new Components();

  public Structure(int dimension) {
    this.dimension = dimension;
  }

  public int dimension() {
    return dimension;
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  public int slotCount() {
    return dimension + 2 * edges.size();
  }

  /** Returns the edge that fills a slot, unless that is a variable's own. */
  public Optional<Edge> source(int slot) {
    return slot < dimension ? Optional.empty() : Optional.of(edges.get((slot - dimension) / 2));
  }

  public Optional<Edge> between(int first, int second) {
    return Optional.ofNullable(byVariables.get(first, second));
  }

  /** Returns the conditioning set, in rising order. */
  public List<Integer> given(Edge edge) {
    return variablesOf(node(edge.secondInput())).stream()
        .filter(j -> j != edge.second())
        .sorted()
        .toList();
  }

  /** Adds an edge, after any of earlier trees that it rests on and that were left out. */
  public Edge add(int tree, int first, int second) {
    String name = Edge.name(tree, first, second);
    if (between(first, second).isPresent()) {
      throw new CopulaException(
          name
              + " repeats "
              + between(first, second).get()
              + "; two variables meet in one pair only");
    }
    if (tree == 0) {
      return link(tree, first, second, first, second, name);
    }
    int given = givenNode(tree, first, second, name);
    return link(tree, first, second, slot(first, given, name), slot(second, given, name), name);
  }

  private Edge link(
      int tree, int first, int second, int firstInput, int secondInput, String cause) {
    if (between(first, second).isPresent()
        || !components.join(node(firstInput), node(secondInput))) {
      throw new CopulaException(
          cause + " closes a cycle: other pairs connect its two ends already");
    } else if (edges.size() == MOST_EDGES) {
      throw new CopulaException(
          "a vine is limited to "
              + MOST_EDGES
              + " pairs, and "
              + cause
              + " is one more; use fewer trees");
    }
    Edge edge = new Edge(edges.size(), tree, first, second, firstInput, secondInput, slotCount());
    edges.add(edge);
    for (int side = 0; side < 2; side++) {
      joins.put(new Join(edge.variable(side), node(edge.input(1 - side))), edge);
      byVariables.put(edge.variable(side), edge.variable(1 - side), edge);
    }
    return edge;
  }

  /**
   * Returns the node whose variables an edge is conditioned on: that which implies the fewest
   * edges.
   */
  private int givenNode(int tree, int first, int second, String name) {
    for (Edge parent : byVariables.row(first).values()) {
      int node = node(parent.input(1 - parent.sideOf(first)));
      if (parent.tree() == tree - 1 && joins.containsKey(new Join(second, node))) {
        return node;
      }
    }
    Map<Join, Integer> known = new HashMap<>();
    Map<Integer, List<Integer>> byCost = new TreeMap<>();
    for (int node = 0; node < dimension + edges.size(); node++) {
      if (level(node) == tree - 1
          && Collections.disjoint(variablesOf(node), List.of(first, second))) {
        int cost = implied(first, node, known) + implied(second, node, known);
        if (cost < IMPOSSIBLE) {
          byCost.computeIfAbsent(cost, any -> new ArrayList<>()).add(node);
        }
      }
    }
    List<Integer> cheapest = byCost.values().stream().findFirst().orElse(List.of());
    if (cheapest.size() != 1) {
      throw new CopulaException(
          name
              + (cheapest.isEmpty()
                  ? " breaks proximity: it must join two pairs of tree "
                      + tree
                      + " that share a node, one with each of its variables"
                  : " has several possible conditioning sets; write the independent pairs that it rests on, as pair(a, b)"));
    }
    return cheapest.get(0);
  }

  /** Counts the edges to add before a variable is conditioned on a node. */
  private int implied(int variable, int node, Map<Join, Integer> known) {
    Join join = new Join(variable, node);
    if (joins.containsKey(join)) {
      return 0;
    }
    if (node < dimension) {
      return components.areJoined(variable, node) ? IMPOSSIBLE : 1;
    }
    Integer cost = known.get(join);
    if (cost == null) {
      cost = Math.min(impliedVia(variable, node, 0, known), impliedVia(variable, node, 1, known));
      known.put(join, cost);
    }
    return cost;
  }

  /** The same, where the variable is to pair with one of the two of the node's edge. */
  private int impliedVia(int variable, int node, int side, Map<Join, Integer> known) {
    Edge edge = edges.get(node - dimension);
    int rest = node(edge.input(1 - side));
    Edge parent = joins.get(new Join(variable, rest));
    boolean clashes =
        between(variable, edge.variable(side)).isPresent()
            || (parent != null && components.areJoined(dimension + parent.index(), node));
    return clashes ? IMPOSSIBLE : Math.min(IMPOSSIBLE, 1 + implied(variable, rest, known));
  }

  /**
   * Returns the slot of a variable given all those of a node, and adds the edges that this takes.
   */
  private int slot(int variable, int node, String cause) {
    Edge found = joins.get(new Join(variable, node));
    if (found == null && node < dimension) {
      found = link(0, variable, node, variable, node, cause);
    } else if (found == null) {
      Edge edge = edges.get(node - dimension);
      Map<Join, Integer> known = new HashMap<>();
      int side =
          impliedVia(variable, node, 0, known) <= impliedVia(variable, node, 1, known) ? 0 : 1;
      found =
          link(
              edge.tree() + 1,
              variable,
              edge.variable(side),
              slot(variable, node(edge.input(1 - side)), cause),
              edge.output(side),
              cause);
    }
    return found.output(found.sideOf(variable));
  }

  /** Returns the node that fills a slot. */
  public int node(int slot) {
    return slot < dimension ? slot : dimension + (slot - dimension) / 2;
  }

  private int level(int node) {
    return node < dimension ? 0 : edges.get(node - dimension).tree() + 1;
  }

  private List<Integer> variablesOf(int node) {
    List<Integer> variables = new ArrayList<>();
    int rest = node;
    for (; rest >= dimension; rest = node(edges.get(rest - dimension).secondInput())) {
      variables.add(edges.get(rest - dimension).first());
    }
    variables.add(rest);
    return variables;
  }
}
