package org.copula4j.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.copula4j.kernels.Species.DOUBLES;
import static org.copula4j.kernels.Species.LONGS;
import static org.copula4j.kernels.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Vector loops for arithmetic. Products and quotients return the conjunction that {@link
 * RangeGuard#firstSuspect(long, int)} reads.
 */
final class VectorArithmetic {
  private VectorArithmetic() {}

  static long multiply(double[] a, double[] b, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result =
          DoubleVector.fromArray(DOUBLES, a, i).mul(DoubleVector.fromArray(DOUBLES, b, i));
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static long divide(double[] a, double[] b, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result =
          DoubleVector.fromArray(DOUBLES, a, i).div(DoubleVector.fromArray(DOUBLES, b, i));
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static long divide(double numerator, double[] a, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result =
          broadcast(DOUBLES, numerator).div(DoubleVector.fromArray(DOUBLES, a, i));
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static long affine(double[] a, double scale, double shift, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result = DoubleVector.fromArray(DOUBLES, a, i).fma(scale, shift);
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static long scaleAdd(double[] a, double scale, double[] c, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result =
          DoubleVector.fromArray(DOUBLES, a, i)
              .fma(broadcast(DOUBLES, scale), DoubleVector.fromArray(DOUBLES, c, i));
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static long multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result =
          DoubleVector.fromArray(DOUBLES, a, i)
              .fma(DoubleVector.fromArray(DOUBLES, b, i), DoubleVector.fromArray(DOUBLES, c, i));
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static long multiplyAdd(double[] a, double[] b, double shift, double[] out, int n) {
    LongVector moderate = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector result =
          DoubleVector.fromArray(DOUBLES, a, i)
              .fma(DoubleVector.fromArray(DOUBLES, b, i), broadcast(DOUBLES, shift));
      result.intoArray(out, i);
      moderate = moderate.and(result.reinterpretAsLongs().add(RangeGuard.MODERATE_OFFSET));
    }
    return moderate.reduceLanes(AND);
  }

  static void select(
      double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i);
      broadcast(DOUBLES, Double.NaN)
          .blend(DoubleVector.fromArray(DOUBLES, below, i), x.compare(LT, y))
          .blend(DoubleVector.fromArray(DOUBLES, otherwise, i), x.compare(GE, y))
          .intoArray(out, i);
    }
  }

  /**
   * Returns a negative number if a value may be outside the bounds. The signs of the distances
   * tell, and one more in the exponent carries into the sign of a distance that is not finite.
   */
  static long outside(double[] a, double low, double high, int n) {
    LongVector signs = LongVector.broadcast(LONGS, 0L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      LongVector above = x.sub(low).reinterpretAsLongs();
      LongVector below = broadcast(DOUBLES, high).sub(x).reinterpretAsLongs();
      signs = signs.or(above.or(below).or(above.add(1L << 52)));
    }
    return signs.reduceLanes(OR);
  }

  /** The twin of {@link Polynomial#pass}. */
  static void polynomialPass(double[] c, int k, double[] a, double[] sums, int n) {
    DoubleVector c0 = broadcast(DOUBLES, c[k]);
    DoubleVector c1 = broadcast(DOUBLES, c[k + 1]);
    DoubleVector c2 = broadcast(DOUBLES, c[k + 2]);
    DoubleVector c3 = broadcast(DOUBLES, c[k + 3]);
    DoubleVector c4 = broadcast(DOUBLES, c[k + 4]);
    DoubleVector c5 = broadcast(DOUBLES, c[k + 5]);
    DoubleVector c6 = broadcast(DOUBLES, c[k + 6]);
    DoubleVector c7 = broadcast(DOUBLES, c[k + 7]);
    DoubleVector c8 = broadcast(DOUBLES, c[k + 8]);
    DoubleVector c9 = broadcast(DOUBLES, c[k + 9]);
    DoubleVector c10 = broadcast(DOUBLES, c[k + 10]);
    DoubleVector c11 = broadcast(DOUBLES, c[k + 11]);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector sum =
          DoubleVector.fromArray(DOUBLES, sums, i).fma(x, c0).fma(x, c1).fma(x, c2).fma(x, c3);
      sum = sum.fma(x, c4).fma(x, c5).fma(x, c6).fma(x, c7);
      sum.fma(x, c8).fma(x, c9).fma(x, c10).fma(x, c11).intoArray(sums, i);
    }
  }
}
