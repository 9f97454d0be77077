package org.copula4j.engine.aggregation;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * The rearrangement algorithm: permutes each column of a matrix so as to raise the least row sum,
 * by ordering it against the sum of the others. An arrangement carries over to twice as many rows.
 */
final class Rearrangement {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 3;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int MOST_SWEEPS = 60;

  /** A sweep that closes less than this share of the distance to the bound is the last. */
  private static final double SMALL_GAIN = 0.2;

  /** For each column, the row of its least value, of the next, and so on. */
  private final int[][] rows;

  private final double[] sums;
  private long[] keyed;
  private long[] spare;
  private final int[][] counts = new int[DIGITS][1 << DIGIT_BITS];

  private Rearrangement(int[][] rows) {
    this.rows = rows;
    this.sums = new double[rows[0].length];
    this.keyed = new long[sums.length];
    this.spare = new long[sums.length];
  }

  /** Starts at random, since an orderly start can be a trap. */
  static Rearrangement shuffled(int columns, int size) {
    RandomGenerator random = new Well512a(1);
    int[][] rows = new int[columns][];
    for (int j = 0; j < columns; j++) {
      rows[j] = MathArrays.natural(size);
      MathArrays.shuffle(rows[j], random);
    }
    return new Rearrangement(rows);
  }

  /**
   * Splits each row in two, of which a coin gives one the lower half of each cell. This one is used
   * up.
   */
  Rearrangement doubled() {
    SplittableRandom coin = new SplittableRandom(sums.length);
    for (int j = 0; j < rows.length; j++) {
      int[] split = new int[2 * sums.length];
      for (int rank = 0; rank < sums.length; rank++) {
        split[2 * rank] = 2 * rows[j][rank] + (coin.nextInt() & 1);
        split[2 * rank + 1] = split[2 * rank] ^ 1;
      }
      rows[j] = split;
    }
    return new Rearrangement(rows);
  }

  int size() {
    return sums.length;
  }

  /**
   * Rearranges until a sweep over the columns gains little, and returns the least row sum.
   *
   * @param values each column's, in ascending order
   * @param bound a least sum that cannot be passed
   */
  double maximiseLeastSum(double[][] values, double bound, Execution execution) {
    double least = addUp(values);
    for (int sweep = 0; sweep < MOST_SWEEPS && least < bound; sweep++) {
      double before = least;
      for (int j = 0; j < rows.length; j++) {
        Tasks.checkCancelled(execution);
        oppose(rows[j], values[j], least);
      }
      least = Doubles.min(sums);
      if (least - before <= SMALL_GAIN * (bound - least)) {
        break;
      }
    }
    return least;
  }

  private double addUp(double[][] values) {
    Arrays.fill(sums, 0);
    for (int j = 0; j < rows.length; j++) {
      int[] places = rows[j];
      double[] column = values[j];
      for (int rank = 0; rank < places.length; rank++) {
        sums[places[rank]] += column[rank];
      }
    }
    return Doubles.min(sums);
  }

  /** Gives a column's least value to the row whose other values have the largest sum, and so on. */
  private void oppose(int[] places, double[] column, double least) {
    // Measured from the least, the sums of the rows that matter keep most of a float's digits.
    for (int[] count : counts) {
      Arrays.fill(count, 0);
    }
    int[] low = counts[0];
    int[] middle = counts[1];
    int[] high = counts[2];
    for (int rank = 0; rank < places.length; rank++) {
      int row = places[rank];
      sums[row] -= column[rank];
      int bits = Float.floatToRawIntBits((float) (least - sums[row]));
      int key = bits ^ (bits >> 31 | Integer.MIN_VALUE);
      keyed[rank] = (long) key << Integer.SIZE | row;
      low[key & DIGIT_MASK]++;
      middle[key >>> DIGIT_BITS & DIGIT_MASK]++;
      high[key >>> (2 * DIGIT_BITS)]++;
    }
    distribute(low, Integer.SIZE);
    distribute(middle, Integer.SIZE + DIGIT_BITS);
    // The last pass finds each row's rank, and so gives it its value at once.
    toStarts(high);
    for (long item : keyed) {
      int rank = high[(int) (item >>> (Integer.SIZE + 2 * DIGIT_BITS))]++;
      places[rank] = (int) item;
      sums[(int) item] += column[rank];
    }
  }

  private static void toStarts(int[] next) {
    for (int digit = 0, total = 0; digit < next.length; digit++) {
      int count = next[digit];
      next[digit] = total;
      total += count;
    }
  }

  /** One pass of a radix sort. */
  private void distribute(int[] next, int shift) {
    toStarts(next);
    long[] target = spare;
    for (long item : keyed) {
      target[next[(int) (item >>> shift) & DIGIT_MASK]++] = item;
    }
    spare = keyed;
    keyed = target;
  }
}
