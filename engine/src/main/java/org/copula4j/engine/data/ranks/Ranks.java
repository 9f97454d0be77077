package org.copula4j.engine.data.ranks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Average ranks in linear time, by sorting into buckets. Levels alternate between buckets of equal
 * width, which suit most data, and buckets by bit pattern, which bound the depth for any data.
 */
public final class Ranks {
  private static final int INSERTION_LIMIT = 24;

  /** Up to here each value gets a bucket; beyond, so many would not stay in the cache. */
  private static final int CACHED_VALUES = 1 << 14;

  private static final int BUCKETS = 1 << 9;

  private final double[] values;
  private final int[] rows;

  private Ranks(int size) {
    values = new double[size];
    rows = new int[size];
  }

  /** Replaces each value, none of them NaN, by its average rank over a divisor. */
  public static void replace(double[] column, double divisor) {
    replace(column, 0, divisor, /* byBits= */ false);
  }

  /**
   * Ranks each bucket by itself. The ranks return to their rows the way the values left them, in a
   * few ordered streams, which spares a cache miss for each row.
   */
  private static void replace(double[] part, int lower, double divisor, boolean byBits) {
    if (isConstant(part, 0, part.length)) {
      Arrays.fill(part, (2.0 * lower + 1 + part.length) / 2 / divisor);
      return;
    } else if (part.length <= CACHED_VALUES) {
      replaceInCache(part, lower, divisor);
      return;
    }
    Buckets buckets = new Buckets(part, byBits);
    int[] starts = buckets.starts(part, 0);
    int[] next = starts.clone();
    double[] dealt = new double[part.length];
    for (double value : part) {
      dealt[next[buckets.of(value)]++] = value;
    }
    for (int b = 0; b < buckets.count; b++) {
      double[] bucket = Arrays.copyOfRange(dealt, starts[b], starts[b + 1]);
      replace(bucket, lower + starts[b], divisor, !byBits && bucket.length > part.length / 8);
      System.arraycopy(bucket, 0, dealt, starts[b], bucket.length);
    }
    for (int i = 0; i < part.length; i++) {
      part[i] = dealt[starts[buckets.of(part[i])]++];
    }
  }

  private static void replaceInCache(double[] column, int lower, double divisor) {
    int n = column.length;
    Ranks sorted = new Ranks(n);
    sorted.distribute(column, null, 0, /* byBits= */ false);
    sorted.finishByInsertion();
    for (int first = 0, end; first < n; first = end) {
      end = first + 1;
      while (end < n && sorted.values[end] == sorted.values[first]) {
        end++;
      }
      double rank = (2.0 * lower + first + 1 + end) / 2 / divisor;
      for (int i = first; i < end; i++) {
        column[sorted.rows[i]] = rank;
      }
    }
  }

  /** Writes the source from an offset on, ordered but for runs of a few values. */
  private void distribute(double[] source, int @Nullable [] origins, int offset, boolean byBits) {
    Buckets buckets = new Buckets(source, byBits);
    int[] next = buckets.starts(source, offset);
    for (int i = 0; i < source.length; i++) {
      int place = next[buckets.of(source[i])]++;
      values[place] = source[i];
      rows[place] = origins == null ? i : origins[i];
    }
    for (int b = 0, from = offset; b < buckets.count; from = next[b++]) {
      int to = next[b];
      if (to - from > INSERTION_LIMIT && !isConstant(values, from, to)) {
        distribute(
            Arrays.copyOfRange(values, from, to),
            Arrays.copyOfRange(rows, from, to),
            from,
            !byBits && to - from > source.length / 8);
      }
    }
  }

  private static boolean isConstant(double[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (values[i] != values[from]) {
        return false;
      }
    }
    return true;
  }

  private void finishByInsertion() {
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      int row = rows[i];
      int place = i;
      for (; place > 0 && values[place - 1] > value; place--) {
        values[place] = values[place - 1];
        rows[place] = rows[place - 1];
      }
      values[place] = value;
      rows[place] = row;
    }
  }

  /** A rising map from values to buckets, which parts the least value from the greatest. */
  private static final class Buckets {
    final int count;
    private final double least;
    private final double scale;
    private final boolean byBits;
    private final long leastBits;
    private final int shift;

    Buckets(double[] source, boolean preferBits) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (double value : source) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      count = source.length <= CACHED_VALUES ? Math.max(2, source.length) : BUCKETS;
      least = low;
      scale = (count - 0.5) / (high - low);
      byBits = preferBits || !(scale > 1e-300 && scale < 1e300);
      leastBits = bits(low);
      int bucketBits = 31 - Integer.numberOfLeadingZeros(count);
      shift = Math.max(0, 64 - Long.numberOfLeadingZeros(bits(high) - leastBits) - bucketBits);
    }

    /** Returns where each bucket starts, and where the last ends, if the first is at an offset. */
    int[] starts(double[] source, int offset) {
      int[] starts = new int[count + 1];
      for (double value : source) {
        starts[of(value) + 1]++;
      }
      starts[0] = offset;
      for (int b = 0; b < count; b++) {
        starts[b + 1] += starts[b];
      }
      return starts;
    }

    int of(double value) {
      return byBits ? (int) ((bits(value) - leastBits) >>> shift) : (int) ((value - least) * scale);
    }

    private static long bits(double value) {
      long raw = Double.doubleToRawLongBits(value + 0.0);
      return raw < 0 ? raw ^ Long.MAX_VALUE : raw;
    }
  }
}
