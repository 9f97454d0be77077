package org.copula4j.engine.model.nesting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Model;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Term;

/**
 * A node of a nested copula with all that hangs under it. Its level is t = the sum of phi over its
 * variables and over the values psi_child(t_child) of its children, and its value is psi(t).
 *
 * @param call the text that the node came from, for messages
 * @param psi the node's generator and its inverse
 * @param variables the variables directly under the node, numbered from 0
 * @param children the nodes directly under it
 */
record Tree(Term<?> call, InverseGenerator psi, List<Integer> variables, List<Tree> children) {
  /** Returns a node; a child with the same generator is no separate level, and is merged in. */
  static Tree of(Term<?> call, InverseGenerator psi, List<Integer> variables, List<Tree> children) {
    List<Integer> own = new ArrayList<>(variables);
    List<Tree> distinct = new ArrayList<>();
    for (Tree child : children) {
      if (child.generator().equals(psi.generator())) {
        own.addAll(child.variables);
        distinct.addAll(child.children);
      } else {
        distinct.add(child);
      }
    }
    return new Tree(call, psi, List.copyOf(own), List.copyOf(distinct));
  }

  Generator generator() {
    return psi.generator();
  }

  /** Returns this node and all below it, parents first. */
  List<Tree> nodes() {
    List<Tree> nodes = new ArrayList<>(List.of(this));
    children.forEach(child -> nodes.addAll(child.nodes()));
    return nodes;
  }

  /** Returns the variables at any depth. */
  List<Integer> leaves() {
    return nodes().stream().flatMap(node -> node.variables.stream()).toList();
  }

  int size() {
    return variables.size() + children.stream().mapToInt(Tree::size).sum();
  }

  /** Among completely monotone generators, only that of independence has a tau of 0. */
  boolean isProduct() {
    return generator().isCompletelyMonotone()
        && generator().closedForm(Measure.KENDALL_TAU).orElse(1) == 0;
  }

  /** Returns the tree of two or more of the variables, each renamed to its place in the list. */
  Tree margin(List<Integer> kept) {
    return keeping(kept).withoutIdleRoot();
  }

  /** Returns the same for one variable or more, under this root even if it has one branch left. */
  Tree keeping(List<Integer> kept) {
    Map<Integer, Integer> places = new HashMap<>();
    kept.forEach(variable -> places.put(variable, places.size()));
    return pruned(places);
  }

  private Tree withoutIdleRoot() {
    return variables.isEmpty() && children.size() == 1 ? children.get(0) : this;
  }

  private Tree pruned(Map<Integer, Integer> places) {
    List<Integer> own = new ArrayList<>();
    variables.stream().filter(places::containsKey).map(places::get).forEach(own::add);
    List<Tree> below = new ArrayList<>();
    for (Tree child : children) {
      Tree rest = child.pruned(places).withoutIdleRoot();
      if (rest.children.isEmpty() && rest.variables.size() < 2) {
        own.addAll(rest.variables);
      } else {
        below.add(rest);
      }
    }
    return of(call, psi, own, below);
  }

  @Override
  public String toString() {
    return Model.abbreviate(call);
  }
}
