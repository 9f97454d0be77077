package org.copula4j.engine.margin.law;

import org.copula4j.api.CopulaException;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/** The generalised Pareto law, which includes Lomax's. */
public final class GpdMargin extends NamedMargin {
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

  /** Returns the law of an excess over a threshold. */
  static GpdMargin ofExcess(double scale, double shape) {
    return (GpdMargin) Families.member(new Family(), 0, scale, shape);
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
          ShapeLogarithm.invertNegated(kernels, u, location, scale, shape, out, n);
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

  /** The family {@code gpd}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "gpd",
          "Generalised Pareto; a positive shape is a heavy tail",
          MarginSlot.real("location").as(MarginSlot.Role.EDGE),
          MarginSlot.positive("scale"),
          MarginSlot.real("shape").searchedIn(Interval.atLeast(-1)));
    }

    @Override
    public MarginLaw create(double... p) {
      return new GpdMargin(text(name(), p), p[0], p[1], p[2], 1 / p[2]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      double location = Estimates.or(p[0], x[0]);
      Estimates.requireFrom(location, x);
      double shape = Estimates.or(p[2], 0.1);
      double usual = Math.max(x[x.length / 2] - location, Estimates.spread(x));
      return new double[] {
        location,
        Estimates.or(p[1], Math.max(usual, -1.5 * shape * (x[x.length - 1] - location))),
        shape
      };
    }
  }

  /** The family {@code lomax}. */
  public static final class Lomax extends BuiltInFamily {
    public Lomax() {
      super(
          "lomax",
          "P(X > x) = (1 + x / scale)^-shape",
          MarginSlot.positive("shape").searchedIn(Interval.openClosed(0, 1e4)),
          MarginSlot.positive("scale").orElse(1));
    }

    @Override
    public MarginLaw create(double... p) {
      double scale = p[1] / p[0];
      if (!isNormal(scale) || !isNormal(1 / p[0])) {
        throw new CopulaException(
            text(name(), p) + " is beyond the range of a double; use other units");
      }
      return new GpdMargin(text(name(), p), 0, scale, 1 / p[0], p[0]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      Estimates.requireFrom(0, x);
      double shape = Estimates.or(p[0], 3);
      return new double[] {
        shape, Estimates.or(p[1], shape * Math.max(x[x.length / 2], Estimates.spread(x)))
      };
    }
  }
}
