package org.copula4j.engine.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some rows of a table, in their order, and their weights. Nobody changes its arrays. */
final class Rows {
  final int size;
  final double total;

  /** Null for all rows; ten million of them should cost no index. */
  private final int @Nullable [] kept;

  /** Null if every weight is 1. */
  private final double @Nullable [] weights;

  private Rows(int size, int @Nullable [] kept, double @Nullable [] weights) {
    this.size = size;
    this.kept = kept;
    this.weights = weights == null || Arrays.stream(weights).allMatch(w -> w == 1) ? null : weights;
    this.total = weights == null ? size : Arrays.stream(weights).sum();
  }

  /** Returns the rows of a table but those left out, with the weights that it has for all. */
  static Rows of(int size, BitSet leftOut, double @Nullable [] weights) {
    if (leftOut.isEmpty()) {
      return new Rows(size, null, weights);
    }
    int[] kept = IntStream.range(0, size).filter(row -> !leftOut.get(row)).toArray();
    return new Rows(
        kept.length,
        kept,
        weights == null ? null : Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
  }

  static BitSet where(int size, IntPredicate holds) {
    BitSet found = new BitSet();
    for (int row = 0; row < size; row++) {
      if (holds.test(row)) {
        found.set(row);
      }
    }
    return found;
  }

  /** Returns a choice among these rows, as rows of their table. */
  Rows narrowedTo(Rows choice) {
    return new Rows(
        choice.size,
        IntStream.range(0, choice.size).map(i -> source(choice.source(i))).toArray(),
        choice.weights);
  }

  int source(int row) {
    return kept == null ? Objects.checkIndex(row, size) : kept[row];
  }

  boolean isWeighted() {
    return weights != null;
  }

  double weight(int row) {
    return weights == null ? 1 : weights[row];
  }

  double[] pick(double[] column) {
    return kept == null
        ? column.clone()
        : Arrays.stream(kept).mapToDouble(i -> column[i]).toArray();
  }

  BitSet pick(BitSet marked) {
    BitSet picked = new BitSet();
    for (int row = 0; !marked.isEmpty() && row < size; row++) {
      picked.set(row, marked.get(source(row)));
    }
    return picked;
  }
}
