package org.copula4j.engine.numerics.quadrature;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.kernels.RandomStream;

/**
 * Sobol's sequence with Joe and Kuo's direction numbers, under a nested scrambling by the seed:
 * each digit is flipped by a hash of the digits before it, so every point is uniform on the cube.
 */
public final class SobolPoints {
  /** The coordinates for which Commons Math has direction numbers. */
  public static final int MOST_COORDINATES = 1000;

  /** Each run of 2^31 rows is a net with a scrambling of its own. */
  private static final int INDEX_BITS = 31;

  /** By coordinate and bit of the index; the first binary digit is the lowest bit. */
  private final long[][] directions;

  public SobolPoints(int coordinates) {
    this.directions = new long[coordinates][INDEX_BITS];
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(Math.max(1, coordinates));
    for (int bit = 0; bit < INDEX_BITS; bit++) {
      // This index has a Gray code of one bit, so its point is that bit's direction.
      double[] point = sequence.skipTo((int) ((2L << bit) - 1));
      for (int j = 0; j < coordinates; j++) {
        directions[j][bit] = Long.reverse((long) (point[j] * 0x1p52) << 12);
      }
    }
  }

  /** Writes one coordinate of a block's rows, strictly inside (0, 1). */
  public void fill(int coordinate, long seed, long blockIndex, double[] column) {
    long firstRow = blockIndex * Block.ROWS;
    // Negative indices keep these streams apart from those of the blocks.
    RandomStream keys =
        RandomStream.of(seed, ~((firstRow >>> INDEX_BITS) * MOST_COORDINATES + coordinate));
    long shift = keys.nextLong();
    long odd = keys.nextLong() | 1;
    long even = keys.nextLong() & ~1L;
    long otherEven = keys.nextLong() & ~1L;
    long[] direction = directions[coordinate];
    long index = firstRow & ((1L << INDEX_BITS) - 1);
    long point = 0;
    for (long gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      point ^= direction[Long.numberOfTrailingZeros(gray)];
    }
    for (int i = 0; i < Block.ROWS; i++) {
      point ^= i == 0 ? 0 : direction[Integer.numberOfTrailingZeros(i)];
      // Sums and products carry upward only, so a digit depends on those before it alone.
      long x = (point ^ (point * even)) + shift;
      x *= odd;
      x ^= x * otherEven;
      x ^= x * 0x9E3779B97F4A7C16L;
      column[i] = ((Long.reverse(x) >>> 12) + 0.5) * 0x1p-52;
    }
  }
}
