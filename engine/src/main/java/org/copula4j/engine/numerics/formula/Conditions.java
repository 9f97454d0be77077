package org.copula4j.engine.numerics.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.copula4j.spi.Real;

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
          conditions.add(graph.own(side(node.args[0], node.args[1])));
        } else if (isRootOfSquare(node)) {
          conditions.add(graph.own(side(node.args[0].args[0], node.constant(0))));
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

  /** Only the sign is passed on, which no overflow or underflow can spoil. */
  private static Real side(Real x, Real bound) {
    return x.ifBelow(bound, x.constant(-1), x.constant(1));
  }

  /** An absolute value in disguise; a fractional power is recorded as a logarithm. */
  private static boolean isRootOfSquare(Node node) {
    return (node.op == Op.SQRT || node.op == Op.LOG)
        && node.args[0].op == Op.MULTIPLY
        && node.args[0].args[0].equals(node.args[0].args[1]);
  }
}
