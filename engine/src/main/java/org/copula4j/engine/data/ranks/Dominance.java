package org.copula4j.engine.data.ranks;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Counts, for many queries at once, the points at or below each in every coordinate. Bentley's
 * divide and conquer sheds coordinates until two are left for a Fenwick tree, or until the part is
 * small enough for bit sets: O(n log<sup>d-1</sup> n) time, and never above O(d n<sup>2</sup> /
 * 64).
 *
 * <p>Points and queries are both events, the points first. A part of the problem is a list of its
 * events for each coordinate, in that coordinate's order.
 */
public final class Dominance {
  private static final int BIT_SET_EVENTS = 2048;

  private final int points;
  private final int[] counts;

  /** A number for each event, which means something within one step. */
  private final int[] slots;

  private Dominance(int points, int queries) {
    this.points = points;
    this.counts = new int[queries];
    this.slots = new int[points + queries];
  }

  /**
   * Returns the count of each query.
   *
   * @param ranks for each of two or more coordinates, the average ranks of the points followed by
   *     those of the queries, on a common scale that ends at their total number or before
   */
  public static int[] count(int points, int dimension, IntFunction<double[]> ranks) {
    int[][] orders = new int[dimension][];
    Arrays.setAll(orders, j -> order(ranks.apply(j)));
    Dominance counter = new Dominance(points, orders[0].length - points);
    counter.solve(orders);
    return counter.counts;
  }

  /** The sort is stable, so a point comes before a query that it ties with. */
  private static int[] order(double[] ranks) {
    int[] next = new int[ranks.length + 2];
    for (double rank : ranks) {
      next[(int) rank + 1]++;
    }
    for (int rank = 1; rank < next.length; rank++) {
      next[rank] += next[rank - 1];
    }
    int[] order = new int[ranks.length];
    for (int event = 0; event < ranks.length; event++) {
      order[next[(int) ranks[event]]++] = event;
    }
    return order;
  }

  private void solve(int[][] orders) {
    int d = orders.length;
    int size = orders[0].length;
    if (d == 2) {
      sweep(orders[0], orders[1]);
    } else if (size <= BIT_SET_EVENTS) {
      intersect(orders);
    } else {
      int[] last = orders[d - 1];
      solve(part(orders, d, last, place -> place < size / 2));
      solve(part(orders, d, last, place -> place >= size / 2));
      solve(part(orders, d - 1, last, place -> (place < size / 2) == (last[place] < points)));
    }
  }

  /** Returns the leading orders, cut down to the events at some places of the last. */
  private int[][] part(int[][] orders, int dimension, int[] last, IntPredicate keeps) {
    int size = 0;
    for (int place = 0; place < last.length; place++) {
      slots[last[place]] = keeps.test(place) ? 1 : 0;
      size += slots[last[place]];
    }
    int[][] part = new int[dimension][size];
    for (int j = 0; j < dimension; j++) {
      for (int place = 0, next = 0; next < size; place++) {
        part[j][next] = orders[j][place];
        next += slots[orders[j][place]];
      }
    }
    return part;
  }

  /** Passes along the first order, with a Fenwick tree over words of 64 places in the second. */
  private void sweep(int[] first, int[] second) {
    int words = numberPoints(second) / 64 + 1;
    long[] seen = new long[words];
    int[] tree = new int[words + 1];
    for (int event : first) {
      int slot = slots[event];
      if (event < points) {
        seen[slot >> 6] |= 1L << slot;
        for (int node = (slot >> 6) + 1; node <= words; node += node & -node) {
          tree[node]++;
        }
      } else {
        int count = Long.bitCount(seen[slot >> 6] & ((1L << slot) - 1));
        for (int node = slot >> 6; node > 0; node -= node & -node) {
          count += tree[node];
        }
        counts[event - points] += count;
      }
    }
  }

  /** Gives each event the number of points before it, and returns the number of points. */
  private int numberPoints(int[] order) {
    int before = 0;
    for (int event : order) {
      slots[event] = before;
      before += event < points ? 1 : 0;
    }
    return before;
  }

  private void intersect(int[][] orders) {
    int words = numberPoints(orders[0]) / 64 + 1;
    int queries = 0;
    for (int event : orders[0]) {
      slots[event] = event < points ? slots[event] : words * queries++;
    }
    long[] below = new long[words * queries];
    Arrays.fill(below, -1);
    for (int[] order : orders) {
      long[] seen = new long[words];
      for (int event : order) {
        int slot = slots[event];
        if (event < points) {
          seen[slot >> 6] |= 1L << slot;
        } else {
          for (int word = 0; word < words; word++) {
            below[slot + word] &= seen[word];
          }
        }
      }
    }
    for (int event : orders[0]) {
      for (int word = 0; event >= points && word < words; word++) {
        counts[event - points] += Long.bitCount(below[slots[event] + word]);
      }
    }
  }
}
