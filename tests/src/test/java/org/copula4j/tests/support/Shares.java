package org.copula4j.tests.support;

import org.copula4j.api.Sample;

/** Counts rows, without the engine's help. */
public final class Shares {
  private Shares() {}

  /** Returns the share of rows whose leading coordinates are at or below the corner's. */
  public static double below(Sample rows, double... corner) {
    int count = 0;
    for (int i = 0; i < rows.size(); i++) {
      int j = 0;
      while (j < corner.length && rows.get(i, j) <= corner[j]) {
        j++;
      }
      count += j == corner.length ? 1 : 0;
    }
    return (double) count / rows.size();
  }
}
