package org.copula4j.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing column, in chunks so that growth copies nothing. Rows never set are missing. */
final class Values {
  private static final int CHUNK = 8192;

  private final TableLimits budget;
  private final List<double[]> full = new ArrayList<>();
  private double[] chunk = new double[0];
  private int used;
  private int size;

  Values(TableLimits budget) {
    this.budget = budget;
  }

  /** Sets a row beyond all that were set before. */
  void set(int row, double value) {
    while (size < row) {
      append(Double.NaN);
    }
    append(value);
  }

  private void append(double value) {
    if (used == chunk.length) {
      int length = Math.min(CHUNK, Math.max(16, size));
      budget.spend((long) length * Double.BYTES);
      full.add(chunk);
      chunk = new double[length];
      used = 0;
    }
    chunk[used++] = value;
    size++;
  }

  /** Moves the values into one array, and frees the chunks. */
  double[] drain(int rows) {
    double[] all = new double[rows];
    int at = 0;
    for (double[] part : full) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length;
    }
    System.arraycopy(chunk, 0, all, at, used);
    Arrays.fill(all, size, rows, Double.NaN);
    full.clear();
    return all;
  }
}
