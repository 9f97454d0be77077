package org.copula4j.engine.data.ranks;

import java.util.Arrays;

/** The groups of equal values in a column. A row's group holds the places (below, upTo]. */
public final class Ties {
  private final double[] ranks;

  /** The size of each group, at its average rank rounded down. */
  private final int[] sizes;

  /** Takes over a column of average ranks. */
  public Ties(double[] ranks) {
    this.ranks = ranks;
    this.sizes = new int[ranks.length + 1];
    for (double rank : ranks) {
      sizes[(int) rank]++;
    }
  }

  /** Returns the number of rows with a smaller value. */
  public int below(int row) {
    return upTo(row) - size(row);
  }

  /** Returns the number of rows with a smaller or equal value: the maximal rank. */
  public int upTo(int row) {
    return (int) ranks[row] + size(row) / 2;
  }

  private int size(int row) {
    return sizes[(int) ranks[row]];
  }

  /** Returns the share of a row's group that lies at or below a place. */
  public double shareUpTo(int row, int place) {
    return Math.max(0, Math.min(1, (place - below(row)) / (double) size(row)));
  }

  /** Returns the number of pairs of rows with equal values. */
  public long tiedPairs() {
    return Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum();
  }

  /** Returns the average rank at each place, from the least. */
  public double[] pattern() {
    double[] pattern = new double[ranks.length];
    for (int rank = 1, place = 0; rank < sizes.length; place += sizes[rank++]) {
      Arrays.fill(pattern, place, place + sizes[rank], place + (sizes[rank] + 1) / 2.0);
    }
    return pattern;
  }
}
