package org.copula4j.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.copula4j.kernels.Species.DOUBLES;
import static org.copula4j.kernels.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link Exponential}, which explains the method. */
final class VectorExponential {
  private VectorExponential() {}

  static void exp(double[] a, double[] out, int n) {
    remainders(a, 1, out, n);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector scale =
          x.fma(Exponential.LOG2_E, Exponential.ROUNDER)
              .reinterpretAsLongs()
              .lanewise(LSHL, 52)
              .reinterpretAsDoubles();
      scale
          .fma(DoubleVector.fromArray(DOUBLES, out, i), scale)
          .blend(broadcast(DOUBLES, Double.NaN), x.abs().compare(GT, Exponential.LIMIT))
          .blend(broadcast(DOUBLES, 0.0), x.compare(EQ, Double.NEGATIVE_INFINITY))
          .intoArray(out, i);
    }
  }

  static void expm1(double[] a, double[] out, int n) {
    remainders(a, 1, out, n);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector scale =
          x.fma(Exponential.LOG2_E, Exponential.ROUNDER)
              .reinterpretAsLongs()
              .lanewise(LSHL, 52)
              .reinterpretAsDoubles();
      scale
          .fma(DoubleVector.fromArray(DOUBLES, out, i), scale.sub(1.0))
          .blend(broadcast(DOUBLES, Double.NaN), x.compare(GT, Exponential.LIMIT))
          .blend(broadcast(DOUBLES, -1.0), x.compare(LT, -Exponential.LIMIT))
          .intoArray(out, i);
    }
  }

  static void remainders(double[] a, double sign, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i).mul(sign);
      DoubleVector k = x.fma(Exponential.LOG2_E, Exponential.ROUNDER).sub(Exponential.ROUNDER);
      DoubleVector r =
          k.fma(
              broadcast(DOUBLES, -Exponential.LN2_REST),
              k.fma(broadcast(DOUBLES, -Exponential.LN2), x));
      DoubleVector r2 = r.mul(r);
      DoubleVector odd =
          r2.fma(Exponential.C9, Exponential.C7)
              .fma(r2, broadcast(DOUBLES, Exponential.C5))
              .fma(r2, broadcast(DOUBLES, Exponential.C3))
              .fma(r2, broadcast(DOUBLES, Exponential.C1));
      DoubleVector even =
          r2.fma(Exponential.C8, Exponential.C6)
              .fma(r2, broadcast(DOUBLES, Exponential.C4))
              .fma(r2, broadcast(DOUBLES, Exponential.C2))
              .fma(r2, broadcast(DOUBLES, Exponential.C0));
      odd.fma(r, even).fma(r2, r).intoArray(out, i);
    }
  }
}
