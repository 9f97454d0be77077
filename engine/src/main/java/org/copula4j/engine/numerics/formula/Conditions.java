package org.copula4j.engine.numerics.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Extracts the conditions on which a formula branches, those inside its equations too. */
final class Conditions {
  private Conditions() {}

  static Tape of(Tape tape) {
    Graph graph = new Graph();
    List<Node> inputs = new ArrayList<>();
    for (int i = 0; i < tape.inputCount; i++) {
      inputs.add(graph.fresh(Op.INPUT));
    }
    Set<Node> conditions = new LinkedHashSet<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>(tape.replay(graph, inputs, /* lower= */ false));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (!node.isConstant && seen.add(node)) {
        Collections.addAll(pending, node.args);
        if (node.op == Op.SELECT) {
          conditions.add(graph.own(node.args[0].minus(node.args[1])));
        } else if (node.op == Op.FLOOR) {
          conditions.add(graph.own(node.args[0].times(Math.PI).sin()));
        } else if (node.payload instanceof Equation equation) {
          pending.add(equation.valueAt(node));
        }
      }
    }
    conditions.removeIf(condition -> condition.isConstant);
    return Tape.between(inputs, List.copyOf(conditions)).lowered();
  }
}
