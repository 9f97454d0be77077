package org.copula4j.engine.margin;

/** The generalised Pareto law, which includes Lomax's. */
final class GpdMargin extends BuiltInMargin {
  private final String text;
  private final double location;
  private final double scale;
  private final double shape;

  /** 1 / shape, which Lomax's law states exactly. */
  private final double tailIndex;

  GpdMargin(String text, double location, double scale, double shape, double tailIndex) {
    this.text = text;
    this.location = location;
    this.scale = scale;
    this.shape = shape;
    this.tailIndex = shape > 0 ? tailIndex : INFINITY;
  }

  @Override
  public double logCdf(double x) {
    return logComplement(logSurvival(x));
  }

  @Override
  public double logSurvival(double x) {
    return x <= location ? 0 : -ShapeLogarithm.of(x, location, scale, shape);
  }

  @Override
  public double logDensity(double x) {
    double tail = logSurvival(x);
    return x < location || tail == -INFINITY
        ? -INFINITY
        : (1 + shape) * tail - StrictMath.log(scale);
  }

  @Override
  double invert(double p, double q) {
    return Math.fma(ShapeLogarithm.inverse(hazard(p, q), shape), scale, location);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.affine(u, -1, 0, out, n);
          kernels.log1p(out, u, n);
          kernels.affine(u, -1, 0, out, n);
          System.arraycopy(out, 0, u, 0, n);
          ShapeLogarithm.invert(kernels, u, location, scale, shape, out, n);
        });
  }

  @Override
  public double mean() {
    return shape < 1 ? location + scale / (1 - shape) : INFINITY;
  }

  @Override
  public double variance() {
    double excess = scale / (1 - shape);
    return shape < 0.5 ? excess * excess / (1 - 2 * shape) : INFINITY;
  }

  @Override
  public double upperTailIndex() {
    return tailIndex;
  }

  @Override
  public String toString() {
    return text;
  }
}
