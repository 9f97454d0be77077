package org.copula4j.engine.model.vine;

/**
 * An edge of a vine. Conditional cdfs are numbered as <em>slots</em>: first the variables, then two
 * for each edge, which hold each of its variables given the other and the conditioning set.
 *
 * @param index its place among the vine's edges, after those that it takes its inputs from
 * @param tree numbered from 0
 * @param first the pair copula's first variable, numbered from 0
 * @param second its second variable
 * @param firstInput the slot of the first variable given the conditioning set
 * @param secondInput the same of the second variable
 * @param firstOutput the slot of the first variable given the second too; the next is the reverse
 */
public record Edge(
    int index, int tree, int first, int second, int firstInput, int secondInput, int firstOutput) {
  public int variable(int side) {
    return side == 0 ? first : second;
  }

  public int input(int side) {
    return side == 0 ? firstInput : secondInput;
  }

  public int output(int side) {
    return firstOutput + side;
  }

  public int sideOf(int variable) {
    return variable == first ? 0 : 1;
  }

  @Override
  public String toString() {
    return name(tree, first, second);
  }

  /** Names an edge as model text numbers it. */
  public static String name(int tree, int first, int second) {
    return "pair(" + (first + 1) + ", " + (second + 1) + ") of tree " + (tree + 1);
  }
}
