package org.copula4j.kernels;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.copula4j.kernels.Species.LONGS;
import static org.copula4j.kernels.Species.WIDTH;

import jdk.incubator.vector.LongVector;

/** The vector twin of {@link RandomStream#fill}. */
final class VectorRandom {
  private VectorRandom() {}

  static void uniform(long[] state, double[] out, int n) {
    for (int lane = 0; lane < Kernels.LANES; lane += WIDTH) {
      uniform(state, lane, out, Scratch.padded(n));
    }
  }

  private static void uniform(long[] state, int lane, double[] out, int n) {
    LongVector s0 = LongVector.fromArray(LONGS, state, lane);
    LongVector s1 = LongVector.fromArray(LONGS, state, RandomStream.WORD_1 + lane);
    LongVector s2 = LongVector.fromArray(LONGS, state, RandomStream.WORD_2 + lane);
    LongVector s3 = LongVector.fromArray(LONGS, state, RandomStream.WORD_3 + lane);
    for (int i = lane; i < n; i += Kernels.LANES) {
      LongVector sum = s0.add(s3);
      LongVector bits = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
      bits.lanewise(LSHR, 12)
          .or(RandomStream.ONE_BITS)
          .reinterpretAsDoubles()
          .sub(RandomStream.UNIFORM_OFFSET)
          .intoArray(out, i);
      LongVector shifted = s1.lanewise(LSHL, 17);
      s2 = s2.lanewise(XOR, s0);
      s3 = s3.lanewise(XOR, s1);
      s1 = s1.lanewise(XOR, s2);
      s0 = s0.lanewise(XOR, s3);
      s2 = s2.lanewise(XOR, shifted);
      s3 = s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19));
    }
    s0.intoArray(state, lane);
    s1.intoArray(state, RandomStream.WORD_1 + lane);
    s2.intoArray(state, RandomStream.WORD_2 + lane);
    s3.intoArray(state, RandomStream.WORD_3 + lane);
  }
}
