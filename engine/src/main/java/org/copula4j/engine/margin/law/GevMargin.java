package org.copula4j.engine.margin.law;

import org.apache.commons.math3.special.Gamma;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/** The generalised extreme-value law; a positive shape is a heavy upper tail. */
public final class GevMargin extends NamedMargin {
  /**
   * Riemann's zeta at 2, 3, ...: the series of ln Gamma(1 - shape) has the terms zeta(k) shape^k /
   * k.
   */
  private static final double[] ZETA = {
    1.6449340668482264,
    1.2020569031595942,
    1.0823232337111381,
    1.03692775514337,
    1.0173430619844492,
    1.008349277381923
  };

  private final double location;
  private final double scale;
  private final double shape;

  GevMargin(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /** Returns the mean at location 0 and scale 1. */
  private static double standardMean(double shape) {
    return Math.abs(shape) < 1e-17
        ? Gamma.GAMMA
        : shape < 1 ? StrictMath.expm1(logMoment(shape)) / shape : INFINITY;
  }

  /** Returns ln Gamma(1 - shape). */
  private static double logMoment(double shape) {
    return Math.abs(shape) < 0.5 ? Gamma.logGamma1p(-shape) : Gamma.logGamma(1 - shape);
  }

  private double reduced(double x) {
    return ShapeLogarithm.of(x, location, scale, shape);
  }

  @Override
  public double logCdf(double x) {
    return -StrictMath.exp(-reduced(x));
  }

  @Override
  public double logSurvival(double x) {
    double y = reduced(x);
    return y > 40 ? -y : logComplement(-StrictMath.exp(-y));
  }

  @Override
  public double logDensity(double x) {
    double y = reduced(x);
    double hazard = StrictMath.exp(-y);
    return y == INFINITY || hazard == INFINITY
        ? -INFINITY
        : -(1 + shape) * y - hazard - StrictMath.log(scale);
  }

  @Override
  double invert(double p, double q) {
    return Math.fma(ShapeLogarithm.inverse(-StrictMath.log(hazard(q, p)), shape), scale, location);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.log(u, out, n);
          kernels.affine(out, -1, 0, u, n);
          kernels.log(u, out, n);
          System.arraycopy(out, 0, u, 0, n);
          ShapeLogarithm.invertNegated(kernels, u, location, scale, shape, out, n);
        });
  }

  @Override
  public double mean() {
    return location + scale * standardMean(shape);
  }

  @Override
  public double variance() {
    if (shape >= 0.5) {
      return INFINITY;
    }
    double unit = scale * StrictMath.exp(logMoment(shape));
    if (Math.abs(shape) > 0.003) {
      return unit
          * unit
          * StrictMath.expm1(logMoment(2 * shape) - 2 * logMoment(shape))
          / (shape * shape);
    }
    double excess = 0;
    for (int k = ZETA.length + 1; k >= 2; k--) {
      excess = excess * shape + ZETA[k - 2] * ((1 << k) - 2) / k;
    }
    return unit * unit * ShapeLogarithm.inverse(excess, shape * shape);
  }

  @Override
  public double upperTailIndex() {
    return shape > 0 ? 1 / shape : INFINITY;
  }

  @Override
  public String toString() {
    return text("gev", location, scale, shape);
  }

  /** The family {@code gev}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "gev",
          "Generalised extreme value; a positive shape is a heavy tail",
          MarginSlot.real("location"),
          MarginSlot.positive("scale"),
          MarginSlot.real("shape").searchedIn(Interval.atLeast(-1)));
    }

    @Override
    public MarginLaw create(double... p) {
      return new GevMargin(p[0], p[1], p[2]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      double location = Estimates.or(p[0], x[(int) (x.length / Math.E)]);
      double shape = Estimates.or(p[2], 0.1);
      // Wide enough for the support to hold all the data.
      double reach = Math.max(shape * (location - x[0]), shape * (location - x[x.length - 1]));
      double least = Math.max(1.5 * reach, (location - x[0]) / 4);
      return new double[] {
        location, Estimates.or(p[1], Math.max(least, Estimates.spread(x))), shape
      };
    }
  }
}
