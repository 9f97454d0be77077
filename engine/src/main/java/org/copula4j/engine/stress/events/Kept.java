package org.copula4j.engine.stress.events;

import org.copula4j.engine.numerics.linear.Matrices;

/** Gathers chosen rows of some columns until there are enough. */
final class Kept {
  private final double[][] columns;
  private final int wanted;
  private int size;

  Kept(int width, int wanted) {
    this.columns = new double[width][wanted];
    this.wanted = wanted;
  }

  void add(double[][] source, int[] rows) {
    int count = Math.min(rows.length, wanted - size);
    for (int j = 0; j < columns.length; j++) {
      System.arraycopy(Matrices.pick(source[j], rows), 0, columns[j], size, count);
    }
    size += count;
  }

  boolean isFull() {
    return size == wanted;
  }

  double[][] columns() {
    return columns;
  }
}
