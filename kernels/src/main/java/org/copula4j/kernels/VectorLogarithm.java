package org.copula4j.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.copula4j.kernels.Species.DOUBLES;
import static org.copula4j.kernels.Species.LONGS;
import static org.copula4j.kernels.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * The vector twin of {@link Logarithm}, which explains the method. The first loop of each function
 * stores the bits of 2^k, and f. In those loops x * 0 turns an infinite x into NaN.
 */
final class VectorLogarithm {
  private VectorLogarithm() {}

  /** Works in place too. */
  static void log(double[] a, double[] powers, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      LongVector power =
          x.reinterpretAsLongs().add(Logarithm.ROUND_EXPONENT).and(Logarithm.EXPONENT_MASK);
      power.reinterpretAsDoubles().intoArray(powers, i);
      DoubleVector f =
          x.reinterpretAsLongs()
              .sub(power)
              .add(RandomStream.ONE_BITS)
              .reinterpretAsDoubles()
              .add(x.fma(0.0, -1.0));
      f.blend(broadcast(DOUBLES, Double.NaN), x.compare(LT, Double.MIN_NORMAL)).intoArray(out, i);
    }
    combine(powers, out, n);
  }

  /** Works in place too. */
  static void log1p(double[] a, double[] powers, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      LongVector power =
          x.add(1.0)
              .reinterpretAsLongs()
              .add(Logarithm.ROUND_EXPONENT)
              .and(Logarithm.EXPONENT_MASK);
      power.reinterpretAsDoubles().intoArray(powers, i);
      DoubleVector inverse =
          LongVector.broadcast(LONGS, Logarithm.FOUR_OVER)
              .sub(power)
              .reinterpretAsDoubles()
              .mul(0.25);
      DoubleVector f = x.fma(inverse, inverse.add(x.fma(0.0, -1.0)));
      f.blend(broadcast(DOUBLES, Double.NaN), x.compare(LE, -1.0)).intoArray(out, i);
    }
    combine(powers, out, n);
  }

  static void log1mexp(double[] a, double[] powers, double[] out, int n) {
    VectorExponential.remainders(a, -1, out, n);
    reduceOneMinusExp(a, powers, out, n);
    combine(powers, out, n);
  }

  private static void reduceOneMinusExp(double[] a, double[] powers, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector scale =
          x.fma(-Exponential.LOG2_E, Exponential.ROUNDER)
              .reinterpretAsLongs()
              .lanewise(LSHL, 52)
              .reinterpretAsDoubles();
      DoubleVector minusQ = DoubleVector.fromArray(DOUBLES, out, i).neg();
      LongVector power =
          scale
              .fma(minusQ, broadcast(DOUBLES, 1.0).sub(scale))
              .reinterpretAsLongs()
              .add(Logarithm.ROUND_EXPONENT)
              .and(Logarithm.EXPONENT_MASK);
      power.reinterpretAsDoubles().intoArray(powers, i);
      DoubleVector inverse =
          LongVector.broadcast(LONGS, Logarithm.FOUR_OVER)
              .sub(power)
              .reinterpretAsDoubles()
              .mul(0.25);
      DoubleVector ratio = scale.mul(inverse);
      DoubleVector head =
          inverse.sub(1.0).sub(ratio).blend(broadcast(DOUBLES, -1.0), x.compare(LT, 0x1p-10));
      ratio
          .fma(minusQ, head)
          .blend(broadcast(DOUBLES, Double.NaN), x.compare(LT, Double.MIN_NORMAL))
          .blend(broadcast(DOUBLES, Double.NaN), x.compare(GT, Exponential.LIMIT))
          .intoArray(out, i);
    }
  }

  private static void combine(double[] powers, double[] fractions, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      // An integer in the low bits of 2^52 reads as 2^52 plus that integer.
      DoubleVector k =
          DoubleVector.fromArray(DOUBLES, powers, i)
              .reinterpretAsLongs()
              .lanewise(LSHR, 52)
              .or(0x4330000000000000L)
              .reinterpretAsDoubles()
              .sub(0x1p52 + 1023);
      DoubleVector f = DoubleVector.fromArray(DOUBLES, fractions, i);
      DoubleVector s = f.div(f.add(2.0));
      DoubleVector z = s.mul(s);
      DoubleVector series =
          z.fma(Logarithm.C6, Logarithm.C5)
              .fma(z, broadcast(DOUBLES, Logarithm.C4))
              .fma(z, broadcast(DOUBLES, Logarithm.C3))
              .fma(z, broadcast(DOUBLES, Logarithm.C2))
              .fma(z, broadcast(DOUBLES, Logarithm.C1))
              .fma(z, broadcast(DOUBLES, Logarithm.C0));
      DoubleVector correction = s.fma(series.fma(z, f.neg()), k.mul(Exponential.LN2_REST));
      k.fma(broadcast(DOUBLES, Exponential.LN2), f.add(correction)).intoArray(fractions, i);
    }
  }
}
