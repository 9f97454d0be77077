package org.copula4j.engine.data;

import java.util.Arrays;

/** Kendall's tau-b and Spearman's rho of two columns of average ranks. */
final class RankCorrelation {
  private RankCorrelation() {}

  /** Returns Pearson's correlation of the ranks. */
  static double rho(double[] x, double[] y) {
    double mean = (x.length + 1.0) / 2;
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int i = 0; i < x.length; i++) {
      xy += (x[i] - mean) * (y[i] - mean);
      xx += (x[i] - mean) * (x[i] - mean);
      yy += (y[i] - mean) * (y[i] - mean);
    }
    return xy / Math.sqrt(xx * yy);
  }

  /**
   * Returns tau-b by Knight's method: once the rows are sorted by x and then y, the discordant
   * pairs are the inversions of y.
   *
   * @param x whole numbers from 1 to n that order the rows as their values do; y likewise
   */
  static double tau(int[] x, int[] y) {
    int n = x.length;
    int[] ends = new int[n + 2];
    for (int rank : x) {
      ends[rank + 1]++;
    }
    for (int rank = 1; rank <= n; rank++) {
      ends[rank + 1] += ends[rank];
    }
    int[] sorted = new int[n];
    for (int i = 0; i < n; i++) {
      sorted[ends[x[i]]++] = y[i];
    }
    long tiedInX = 0;
    long tiedInBoth = 0;
    for (int rank = 1; rank <= n; rank++) {
      int size = ends[rank] - ends[rank - 1];
      if (size > 1) {
        Arrays.sort(sorted, ends[rank - 1], ends[rank]);
        tiedInX += pairs(size);
        tiedInBoth += tiedPairs(sorted, ends[rank - 1], ends[rank]);
      }
    }
    long discordant = 0;
    int[] spare = ends;
    for (long width = 1; width < n; width *= 2) {
      discordant += mergeRuns(sorted, spare, n, (int) width);
      int[] merged = spare;
      spare = sorted;
      sorted = merged;
    }
    long tiedInY = tiedPairs(sorted, 0, n);
    long all = pairs(n);
    return (all - tiedInX - tiedInY + tiedInBoth - 2 * discordant)
        / Math.sqrt((double) (all - tiedInX) * (double) (all - tiedInY));
  }

  /** Merges neighbouring sorted runs, and returns the number of inversions between them. */
  private static long mergeRuns(int[] from, int[] to, int n, int width) {
    long inversions = 0;
    for (int start = 0, end; start < n; start = end) {
      int middle = start + Math.min(width, n - start);
      end = middle + Math.min(width, n - middle);
      int left = start;
      int right = middle;
      int out = start;
      while (left < middle && right < end) {
        // All ones if the right value is smaller. A branch here would be mispredicted half the
        // time.
        int mask = (from[right] - from[left]) >> 31;
        to[out++] = (from[right] & mask) | (from[left] & ~mask);
        inversions += (middle - left) & mask;
        right -= mask;
        left += 1 + mask;
      }
      System.arraycopy(from, left, to, out, middle - left);
      System.arraycopy(from, right, to, out + middle - left, end - right);
    }
    return inversions;
  }

  private static long tiedPairs(int[] sorted, int from, int to) {
    long tied = 0;
    long run = 0;
    for (int i = from + 1; i < to; i++) {
      run = sorted[i] == sorted[i - 1] ? run + 1 : 0;
      tied += run;
    }
    return tied;
  }

  private static long pairs(long size) {
    return size * (size - 1) / 2;
  }
}
