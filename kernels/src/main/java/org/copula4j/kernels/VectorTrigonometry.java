package org.copula4j.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.copula4j.kernels.Species.DOUBLES;
import static org.copula4j.kernels.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** The vector twin of {@link Trigonometry}, which explains the method. */
final class VectorTrigonometry {
  private VectorTrigonometry() {}

  static void sin(double[] a, long quarterTurns, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector rounded = x.fma(Trigonometry.TWO_OVER_PI, Trigonometry.ROUNDER);
      DoubleVector k = rounded.sub(Trigonometry.ROUNDER);
      DoubleVector r = k.fma(broadcast(DOUBLES, -Trigonometry.HALF_PI), x);
      r = k.fma(broadcast(DOUBLES, -Trigonometry.HALF_PI_REST), r);
      r = k.fma(broadcast(DOUBLES, -Trigonometry.HALF_PI_LAST), r);
      DoubleVector z = r.mul(r);
      DoubleVector sine = broadcast(DOUBLES, Coefficients.SIN[0]);
      DoubleVector cosine = broadcast(DOUBLES, Coefficients.COS[0]);
      for (int j = 1; j < Coefficients.SIN.length; j++) {
        sine = sine.fma(z, broadcast(DOUBLES, Coefficients.SIN[j]));
        cosine = cosine.fma(z, broadcast(DOUBLES, Coefficients.COS[j]));
      }
      LongVector quadrant = rounded.reinterpretAsLongs().add(quarterTurns);
      LongVector chosen =
          sine.fma(z.mul(r), r)
              .reinterpretAsLongs()
              .blend(
                  cosine.fma(z, broadcast(DOUBLES, 1.0)).reinterpretAsLongs(),
                  quadrant.and(1L).compare(EQ, 1L));
      chosen
          .lanewise(XOR, quadrant.lanewise(LSHR, 1).lanewise(LSHL, 63))
          .reinterpretAsDoubles()
          .blend(broadcast(DOUBLES, Double.NaN), x.abs().compare(GT, Trigonometry.LIMIT))
          .intoArray(out, i);
    }
  }

  static void asin(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector signed = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector x = signed.abs();
      VectorMask<Double> large = x.compare(GT, 0.5);
      DoubleVector z = x.mul(x).blend(x.fma(-0.5, 0.5), large);
      DoubleVector s = x.blend(z.sqrt(), large);
      DoubleVector series = broadcast(DOUBLES, Coefficients.ASIN[0]);
      for (int j = 1; j < Coefficients.ASIN.length; j++) {
        series = series.fma(z, broadcast(DOUBLES, Coefficients.ASIN[j]));
      }
      DoubleVector excess = series.mul(z.mul(s));
      DoubleVector reflected =
          s.fma(-2.0, Trigonometry.HALF_PI).add(excess.fma(-2.0, Trigonometry.HALF_PI_REST));
      DoubleVector angle = s.add(excess).blend(reflected, large);
      angle
          .reinterpretAsLongs()
          .or(signed.reinterpretAsLongs().and(Long.MIN_VALUE))
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
  }
}
