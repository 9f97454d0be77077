package org.copula4j.engine.numerics.formula;

import java.util.BitSet;

/** Tells which nodes depend on one variable. */
final class Dependents {
  private final Node variable;
  private final BitSet dependent = new BitSet();
  private int scanned;

  Dependents(Node variable) {
    this.variable = variable;
    this.scanned = variable.id;
    dependent.set(0);
  }

  boolean contains(Node node) {
    while (scanned < node.id) {
      for (Node arg : variable.graph.get(++scanned).args) {
        if (known(arg)) {
          dependent.set(scanned - variable.id);
          break;
        }
      }
    }
    return known(node);
  }

  private boolean known(Node node) {
    return node.id >= variable.id && dependent.get(node.id - variable.id);
  }
}
