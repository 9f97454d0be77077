package org.copula4j.engine.margin.law;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.MarginLaw;

/** Weibull's law, and with the shape 1 the exponential one. */
public final class WeibullMargin extends NamedMargin {
  private final String text;
  private final double shape;
  private final double scale;

  WeibullMargin(String text, double shape, double scale) {
    this.text = text;
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  public double logCdf(double x) {
    double tail = logSurvival(x);
    return x > 0 && tail > -1e-300 ? shape * logRatio(x, scale) : logComplement(tail);
  }

  @Override
  public double logSurvival(double x) {
    if (x <= 0) {
      return 0;
    }
    return isNormal(x / scale)
        ? -StrictMath.pow(x / scale, shape)
        : -StrictMath.exp(shape * logRatio(x, scale));
  }

  @Override
  public double logDensity(double x) {
    double tail = logSurvival(x);
    if (x < 0 || tail == -INFINITY) {
      return -INFINITY;
    }
    double power = shape == 1 ? 0 : (shape - 1) * logRatio(x, scale);
    return logRatio(shape, scale) + power + tail;
  }

  @Override
  double invert(double p, double q) {
    return scale * StrictMath.pow(hazard(p, q), 1 / shape);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.affine(u, -1, 0, out, n);
          kernels.log1p(out, u, n);
          if (shape == 1) {
            kernels.affine(u, -scale, 0, out, n);
            return;
          }
          kernels.affine(u, -1, 0, out, n);
          kernels.log(out, u, n);
          kernels.affine(u, 1 / shape, 0, out, n);
          kernels.exp(out, u, n);
          kernels.affine(u, scale, 0, out, n);
        });
  }

  @Override
  public double mean() {
    return scale * StrictMath.exp(Gamma.logGamma(1 + 1 / shape));
  }

  @Override
  public double variance() {
    double excess = Gamma.logGamma(1 + 2 / shape) - 2 * Gamma.logGamma(1 + 1 / shape);
    return mean() * mean() * StrictMath.expm1(excess);
  }

  @Override
  public String toString() {
    return text;
  }

  /** The family {@code weibull}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "weibull",
          "P(X > x) = exp(-(x / scale)^shape)",
          MarginSlot.positive("shape"),
          MarginSlot.positive("scale").orElse(1));
    }

    @Override
    public MarginLaw create(double... p) {
      return new WeibullMargin(text(name(), p), p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return Estimates.weibull(p, x);
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }

  /** The family {@code exponential}. */
  public static final class Exponential extends BuiltInFamily {
    public Exponential() {
      super("exponential", "P(X > x) = exp(-rate x)", MarginSlot.positive("rate"));
    }

    @Override
    public MarginLaw create(double... p) {
      if (Double.isInfinite(1 / p[0])) {
        throw new CopulaException(
            "the mean of "
                + text(name(), p)
                + " is beyond the range of a double; use larger units");
      }
      return new WeibullMargin(text(name(), p), 1, 1 / p[0]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      Estimates.requireFrom(0, x);
      return new double[] {1 / StatUtils.mean(x)};
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
