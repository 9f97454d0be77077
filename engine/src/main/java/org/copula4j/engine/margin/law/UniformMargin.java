package org.copula4j.engine.margin.law;

import org.copula4j.api.CopulaException;
import org.copula4j.spi.MarginLaw;

public final class UniformMargin extends NamedMargin {
  private final double lower;
  private final double upper;
  private final double width;

  UniformMargin(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
    this.width = upper - lower;
    if (!(width > 0 && width < INFINITY)) {
      throw new CopulaException(
          text("uniform", lower, upper) + " needs lower < upper, and a finite width");
    }
  }

  @Override
  public double cdf(double x) {
    return Math.min(1, Math.max(0, (x - lower) / width));
  }

  @Override
  public double survival(double x) {
    return Math.min(1, Math.max(0, (upper - x) / width));
  }

  @Override
  public double logDensity(double x) {
    return x < lower || x > upper ? -INFINITY : -StrictMath.log(width);
  }

  @Override
  double invert(double p, double q) {
    return p < q ? lower + p * width : upper - q * width;
  }

  @Override
  public double mean() {
    return lower + width / 2;
  }

  @Override
  public double variance() {
    return width * width / 12;
  }

  @Override
  public String toString() {
    return text("uniform", lower, upper);
  }

  /** The family {@code uniform}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "uniform",
          "Uniform on [lower, upper]",
          MarginSlot.real("lower").as(MarginSlot.Role.EDGE),
          MarginSlot.real("upper").as(MarginSlot.Role.EDGE));
    }

    @Override
    public MarginLaw create(double... p) {
      return new UniformMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return new double[] {Estimates.or(p[0], x[0]), Estimates.or(p[1], x[x.length - 1])};
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
