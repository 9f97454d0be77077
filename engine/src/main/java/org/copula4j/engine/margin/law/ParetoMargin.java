package org.copula4j.engine.margin.law;

import org.copula4j.spi.MarginLaw;

public final class ParetoMargin extends NamedMargin {
  private final double shape;
  private final double scale;

  ParetoMargin(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  public double logCdf(double x) {
    return logComplement(logSurvival(x));
  }

  @Override
  public double logSurvival(double x) {
    if (x <= scale) {
      return 0;
    }
    double excess = (x - scale) / scale;
    return -shape * (excess < INFINITY ? StrictMath.log1p(excess) : logRatio(x, scale));
  }

  @Override
  public double logDensity(double x) {
    return x < scale ? -INFINITY : logRatio(shape, x) + logSurvival(x);
  }

  @Override
  double invert(double p, double q) {
    return scale * StrictMath.exp(hazard(p, q) / shape);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.affine(u, -1, 0, out, n);
          kernels.log1p(out, u, n);
          kernels.affine(u, -1 / shape, 0, out, n);
          kernels.exp(out, u, n);
          kernels.affine(u, scale, 0, out, n);
        });
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * shape / (shape - 1) : INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2 ? mean() * mean() / (shape * (shape - 2)) : INFINITY;
  }

  @Override
  public double upperTailIndex() {
    return shape;
  }

  @Override
  public String toString() {
    return text("pareto", shape, scale);
  }

  /** The family {@code pareto}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "pareto",
          "P(X > x) = (scale / x)^shape",
          MarginSlot.positive("shape"),
          MarginSlot.positive("scale").orElse(1).as(MarginSlot.Role.EDGE));
    }

    @Override
    public MarginLaw create(double... p) {
      return new ParetoMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return Estimates.pareto(p, x);
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
