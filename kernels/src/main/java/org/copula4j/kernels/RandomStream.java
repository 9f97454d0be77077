package org.copula4j.kernels;

/**
 * Random bits from eight interleaved xoshiro256++ generators, the same for any vector width.
 *
 * <p>A stream belongs to one thread. Single draws take a group of eight values at a time and hand
 * them out in order; block kernels take fresh groups.
 */
public final class RandomStream {
  /** The state holds four words per lane; word w of lane l is at w * LANES + l. */
  static final int WORD_1 = Kernels.LANES;

  static final int WORD_2 = 2 * Kernels.LANES;
  static final int WORD_3 = 3 * Kernels.LANES;

  /** The bits of 1.0: with 52 random bits below them, a double in [1, 2). */
  static final long ONE_BITS = 0x3ff0000000000000L;

  /** Subtracting this from a double in [1, 2) is exact and gives an odd multiple of 2^-53. */
  static final double UNIFORM_OFFSET = 1 - 0x1p-53;

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  final long[] state = new long[4 * Kernels.LANES];
  private final long[] group = new long[Kernels.LANES];
  private int used;

  private RandomStream() {}

  /** Returns the stream of one block of work; other blocks and seeds give independent streams. */
  public static RandomStream of(long seed, long blockIndex) {
    RandomStream stream = new RandomStream();
    stream.restart(seed, blockIndex);
    return stream;
  }

  /** Becomes the stream that {@link #of} would return, without allocating. */
  public void restart(long seed, long blockIndex) {
    used = Kernels.LANES;
    // Feistel rounds are one to one, so distinct (seed, block) pairs have distinct keys.
    long left = seed ^ mix(blockIndex + GOLDEN_GAMMA);
    long right = blockIndex ^ mix(left + GOLDEN_GAMMA);
    left ^= mix(right + GOLDEN_GAMMA);
    for (int i = 0; i < state.length; i++) {
      left += GOLDEN_GAMMA;
      state[i] = mix(mix(left) + right);
    }
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    if (used == Kernels.LANES) {
      for (int lane = 0; lane < Kernels.LANES; lane++) {
        group[lane] = step(lane);
      }
      used = 0;
    }
    return group[used++];
  }

  /** Returns one of the 2^52 odd multiples of 2^-53 in (0, 1), so that 1 - u is exact too. */
  public double nextUniform() {
    return toUniform(nextLong());
  }

  private static double toUniform(long bits) {
    return Double.longBitsToDouble((bits >>> 12) | ONE_BITS) - UNIFORM_OFFSET;
  }

  /** Fills whole groups of lanes with uniforms, a lane at a time to keep its state in registers. */
  void fill(double[] out, int n) {
    int end = Scratch.padded(n);
    for (int lane = 0; lane < Kernels.LANES; lane++) {
      long s0 = state[lane];
      long s1 = state[WORD_1 + lane];
      long s2 = state[WORD_2 + lane];
      long s3 = state[WORD_3 + lane];
      for (int i = lane; i < end; i += Kernels.LANES) {
        out[i] = toUniform(Long.rotateLeft(s0 + s3, 23) + s0);
        long shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = Long.rotateLeft(s3, 45);
      }
      state[lane] = s0;
      state[WORD_1 + lane] = s1;
      state[WORD_2 + lane] = s2;
      state[WORD_3 + lane] = s3;
    }
  }

  private long step(int lane) {
    long s0 = state[lane];
    long s1 = state[WORD_1 + lane];
    long s2 = state[WORD_2 + lane] ^ s0;
    long s3 = state[WORD_3 + lane];
    long result = Long.rotateLeft(s0 + s3, 23) + s0;
    s3 ^= s1;
    state[lane] = s0 ^ s3;
    state[WORD_1 + lane] = s1 ^ s2;
    state[WORD_2 + lane] = s2 ^ (s1 << 17);
    state[WORD_3 + lane] = Long.rotateLeft(s3, 45);
    return result;
  }

  /** The SplitMix64 finaliser. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
