package org.copula4j.engine.gof.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;

/** Two columns, ranked as recorded over the rows that have both. Immutable. */
public final class RankedPair {
  final double total;
  final double[] weights;
  final Steps first;
  final Steps second;

  public RankedPair(PseudoObservations pair) {
    int[] rows =
        IntStream.range(0, pair.size())
            .filter(
                i ->
                    pair.isComplete()
                        || (pair.kind(i, 0) != ValueKind.MISSING
                            && pair.kind(i, 1) != ValueKind.MISSING))
            .toArray();
    double[] kept = Arrays.stream(rows).mapToDouble(pair::weight).toArray();
    this.weights = kept;
    this.total = Arrays.stream(kept).sum();
    this.first = steps(pair, 0, rows, kept);
    this.second = steps(pair, 1, rows, kept);
  }

  private static Steps steps(PseudoObservations pair, int column, int[] rows, double[] weights) {
    double[] values = Arrays.stream(rows).mapToDouble(i -> pair.points().get(i, column)).toArray();
    return new Steps(
        new Levels(values), i -> weights[i], new BitSet(), new BitSet(), /* estimated= */ true);
  }

  /** Returns the number of observations. */
  public double total() {
    return total;
  }

  /** Returns Spearman's rho of the checkerboard copula. */
  double rho() {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (middle(first, i) - 0.5) * (middle(second, i) - 0.5);
    }
    return 12 * sum / total;
  }

  private static double middle(Steps steps, int row) {
    return (steps.edge(steps.from(row)) + steps.edge(steps.to(row))) / 2;
  }
}
