package org.copula4j.interchange;

import java.util.BitSet;
import java.util.List;

/**
 * An edge of a vine. A node is known by the set of all its variables, which no other node has.
 *
 * @param given the conditioning set, which is never changed
 */
record Link(int first, int second, BitSet given, PairCopula copula) {
  /** Returns the independent edge between two nodes that differ in one variable each. */
  static Link between(BitSet one, BitSet other) {
    BitSet shared = (BitSet) one.clone();
    shared.and(other);
    return new Link(beyond(one, shared), beyond(other, shared), shared, PairCopula.INDEPENDENT);
  }

  private static int beyond(BitSet node, BitSet shared) {
    return node.stream().filter(j -> !shared.get(j)).findFirst().orElseThrow();
  }

  static BitSet with(BitSet set, int variable) {
    BitSet larger = (BitSet) set.clone();
    larger.set(variable);
    return larger;
  }

  /** Returns the nodes that it joins, that of its first variable first. */
  List<BitSet> ends() {
    return List.of(with(given, first), with(given, second));
  }

  /** Returns the node that it is in the next tree. */
  BitSet node() {
    return with(with(given, first), second);
  }

  /** Returns the same edge, written with one of its two variables first. */
  Link ledBy(int variable) {
    return variable == first
        ? this
        : new Link(/* first= */ second, /* second= */ first, given, copula.transposed());
  }

  @Override
  public String toString() {
    return "pair("
        + (first + 1)
        + ", "
        + (second + 1)
        + (copula.family() == Family.INDEPENDENCE ? "" : ", " + copula)
        + ")";
  }
}
