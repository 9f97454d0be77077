package org.copula4j.engine.data;

import java.util.BitSet;

/** The rows of a column whose values are missing or censored. Nobody changes its sets. */
record Marks(BitSet missing, BitSet left, BitSet right) {
  boolean isEmpty() {
    return missing.isEmpty() && !isCensored();
  }

  boolean isCensored() {
    return !left.isEmpty() || !right.isEmpty();
  }

  /** Returns the marks of some rows, numbered anew. */
  Marks of(Rows rows) {
    return new Marks(rows.pick(missing), rows.pick(left), rows.pick(right));
  }
}
