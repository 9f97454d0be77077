package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.engine.numerics.linear.Matrices;
import org.jspecify.annotations.Nullable;

/** The weights of a linear combination, none of them 0. A matrix thus costs a node for each row. */
final class Multiples {
  /** A shorter sum is left to the ordinary operations, which simplify it. */
  private static final int FEWEST = 8;

  private final double[] weights;
  private final int hash;

  private Multiples(double[] weights) {
    this.weights = weights;
    this.hash = Arrays.hashCode(weights);
  }

  /** Returns the node of a combination, without its terms that are 0. */
  static Node of(Graph graph, double[] weights, Node[] terms) {
    double[] keptWeights = new double[terms.length];
    Node[] kept = new Node[terms.length];
    int count = 0;
    for (int i = 0; i < terms.length; i++) {
      if (weights[i] != 0 && terms[i].literal() != 0) {
        keptWeights[count] = weights[i];
        kept[count++] = terms[i];
      }
    }
    if (count >= FEWEST) {
      return graph.node(
          Op.LINEAR, new Multiples(Arrays.copyOf(keptWeights, count)), Arrays.copyOf(kept, count));
    }
    List<Node> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pairs.add(graph.literal(keptWeights[i]));
      pairs.add(kept[i]);
    }
    return Algebra.dot(graph, pairs);
  }

  /** Returns the same combination of other terms. */
  Node applyTo(Node[] terms) {
    return of(terms[0].graph, weights, terms);
  }

  double weight(int index) {
    return weights[index];
  }

  /**
   * Combines some of the registers. As a kernel does, it writes NaN outside the range of a double.
   */
  void run(double[][] registers, int[] in, double[] out, int n) {
    Arrays.fill(out, 0, n, 0);
    int k = 0;
    for (; k + 4 <= in.length; k += 4) {
      Matrices.addFour(
          out,
          weights,
          k,
          registers[in[k]],
          registers[in[k + 1]],
          registers[in[k + 2]],
          registers[in[k + 3]],
          n);
    }
    for (; k < in.length; k++) {
      Matrices.addTo(out, weights[k], registers[in[k]], n);
    }
    for (int row = 0; row < n; row++) {
      double size = Math.abs(out[row]);
      if (size > 1 / Block.SMALLEST || (size < Block.SMALLEST && !areZero(registers, in, row))) {
        out[row] = Double.NaN;
      }
    }
  }

  private static boolean areZero(double[][] registers, int[] in, int row) {
    return Arrays.stream(in).allMatch(register -> registers[register][row] == 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multiples that && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
