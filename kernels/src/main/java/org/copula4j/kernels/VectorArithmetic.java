package org.copula4j.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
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

  /** Returns 0 if a value is outside the bounds. */
  static long allWithin(double[] a, double low, double high, int n) {
    LongVector all = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      all =
          all.and(
              broadcast(DOUBLES, 0.0)
                  .blend(broadcast(DOUBLES, 1.0), x.compare(GE, low).and(x.compare(LE, high)))
                  .reinterpretAsLongs());
    }
    return all.reduceLanes(AND);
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
