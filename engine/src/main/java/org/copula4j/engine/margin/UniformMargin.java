package org.copula4j.engine.margin;

import org.copula4j.api.CopulaException;

final class UniformMargin extends BuiltInMargin {
  private final double lower;
  private final double upper;
  private final double width;

  UniformMargin(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
    this.width = upper - lower;
    if (!(width > 0 && width < INFINITY)) {
      throw new CopulaException(
          MarginFamily.UNIFORM.text(lower, upper) + " needs lower < upper, and a finite width");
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
    return MarginFamily.UNIFORM.text(lower, upper);
  }
}
