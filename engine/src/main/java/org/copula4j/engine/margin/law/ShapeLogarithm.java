package org.copula4j.engine.margin.law;

import org.copula4j.kernels.Kernels;

/**
 * The map z -> ln(1 + shape z) / shape of extreme-value theory, which is the identity at shape 0.
 */
final class ShapeLogarithm {
  private ShapeLogarithm() {}

  /** Returns the map at z = (x - location) / scale; it is infinite beyond the end of its domain. */
  static double of(double x, double location, double scale, double shape) {
    double z = (x - location) / scale;
    double t = shape * z;
    if (shape == 0 || Math.abs(t) < 1e-17) {
      return z;
    } else if (t == Double.POSITIVE_INFINITY) {
      // z may have overflowed where a tiny shape brings the product back.
      double log =
          StrictMath.log(Math.abs(shape)) + NamedMargin.logRatio(Math.abs(x - location), scale);
      return (Math.max(log, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(log)))) / shape;
    }
    return StrictMath.log1p(Math.max(t, -1)) / shape;
  }

  static double inverse(double y, double shape) {
    return shape == 0 || Math.abs(shape * y) < 1e-17 ? y : StrictMath.expm1(shape * y) / shape;
  }

  /** Writes location + scale inverse(-y) for a column y, which it overwrites. */
  static void invertNegated(
      Kernels kernels,
      double[] y,
      double location,
      double scale,
      double shape,
      double[] out,
      int n) {
    if (Math.abs(shape) < 1e-20) {
      kernels.affine(y, -scale, location, out, n);
    } else {
      kernels.affine(y, -shape, 0, out, n);
      kernels.expm1(out, y, n);
      kernels.affine(y, scale / shape, location, out, n);
    }
  }
}
