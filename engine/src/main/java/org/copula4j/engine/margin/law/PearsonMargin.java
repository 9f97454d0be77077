package org.copula4j.engine.margin.law;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/** Pearson's type III: a gamma law, shifted and perhaps mirrored to have three given moments. */
public final class PearsonMargin extends NamedMargin {
  /**
   * Below this skew, rounding about the distant origin costs more than taking the law as normal.
   */
  private static final double LEAST_SKEW = 3e-8;

  private static final double LEAST_MIRRORED = 1e-4;

  private final double mean;
  private final double sd;
  private final double skew;

  /** The variable is origin + unit Y, where Y has this law. */
  private final NamedMargin standard;

  private final double origin;
  private final double unit;

  PearsonMargin(double mean, double sd, double skew) {
    this.mean = mean;
    this.sd = sd;
    this.skew = skew;
    boolean normal = Math.abs(skew) < LEAST_SKEW;
    this.standard = normal ? new NormalMargin(0, 1) : new GammaMargin(4 / (skew * skew), 1);
    this.origin = normal ? mean : mean - 2 * sd / skew;
    this.unit = normal ? sd : sd * skew / 2;
    if (!Double.isFinite(origin) || !isNormal(Math.abs(unit)) || skew * skew > 1e300) {
      throw new CopulaException(
          text("pearson3", mean, sd, skew) + " is beyond the range of a double; use other units");
    }
  }

  private double standardised(double x) {
    return (x - origin) / unit;
  }

  @Override
  public double logCdf(double x) {
    return unit > 0 ? standard.logCdf(standardised(x)) : standard.logSurvival(standardised(x));
  }

  @Override
  public double logSurvival(double x) {
    return unit > 0 ? standard.logSurvival(standardised(x)) : standard.logCdf(standardised(x));
  }

  @Override
  public double logDensity(double x) {
    return standard.logDensity(standardised(x)) - StrictMath.log(Math.abs(unit));
  }

  @Override
  double invert(double p, double q) {
    return Math.fma(unit > 0 ? standard.invert(p, q) : standard.invert(q, p), unit, origin);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    double[] y = new double[count];
    // A tiny level would round to 1 in the mirror.
    Arrays.setAll(y, i -> unit > 0 ? values[i] : 1 - Math.max(values[i], LEAST_MIRRORED));
    standard.toQuantiles(y, count);
    for (int i = 0; i < count; i++) {
      values[i] =
          unit < 0 && values[i] < LEAST_MIRRORED
              ? quantile(values[i])
              : Math.fma(y[i], unit, origin);
    }
  }

  /** Returns ln E exp(t X), which may be infinite. */
  double logMomentGenerating(double t) {
    double w = t * sd * skew / 2;
    // Near 0 this is the series of (-ln(1 - w) - w) / w^2.
    double curvature =
        Math.abs(w) < 1e-3
            ? 0.5 + w * (1.0 / 3 + w * (0.25 + w / 5))
            : w < 1 ? (-StrictMath.log1p(-w) - w) / (w * w) : INFINITY;
    return t * mean + t * sd * t * sd * curvature;
  }

  /** Returns moment estimates, with the skew drawn in until the support holds all the data. */
  static double[] moments(double[] p, double[] x) {
    double mean = Estimates.or(p[0], StatUtils.mean(x));
    double sd = Estimates.or(p[1], Estimates.sd(x));
    double third = Estimates.mean(x, v -> StrictMath.pow((v - mean) / sd, 3));
    double skew = Estimates.or(p[2], Math.max(-1.5, Math.min(1.5, third)));
    double reach = Math.max(skew * (mean - x[0]), skew * (mean - x[x.length - 1])) / 1.8;
    return reach <= sd
        ? new double[] {mean, sd, skew}
        : Double.isNaN(p[2])
            ? new double[] {mean, sd, skew * sd / reach}
            : new double[] {mean, Estimates.or(p[1], reach), skew};
  }

  /** Beyond a skew of 2 the density has a pole at its end, and the likelihood no bound. */
  static MarginSlot[] slots() {
    return new MarginSlot[] {
      MarginSlot.real("mean"),
      MarginSlot.positive("sd"),
      MarginSlot.real("skew").searchedIn(Interval.closed(-2, 2))
    };
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return sd * sd;
  }

  @Override
  public String toString() {
    return text("pearson3", mean, sd, skew);
  }

  /** The family {@code pearson3}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "pearson3",
          "Pearson's type III: a shifted gamma law with these moments",
          PearsonMargin.slots());
    }

    @Override
    public MarginLaw create(double... p) {
      return new PearsonMargin(p[0], p[1], p[2]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return moments(p, x);
    }
  }
}
