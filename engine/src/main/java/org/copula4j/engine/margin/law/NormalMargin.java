package org.copula4j.engine.margin.law;

import org.copula4j.kernels.NormalLaw;
import org.copula4j.spi.MarginLaw;

public final class NormalMargin extends NamedMargin {
  private final double mean;
  private final double sd;

  NormalMargin(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  private static double standardLogCdf(double z) {
    return z == -INFINITY ? z : NormalLaw.logCdf(z);
  }

  @Override
  public double cdf(double x) {
    return NormalLaw.cdf((x - mean) / sd);
  }

  @Override
  public double survival(double x) {
    return NormalLaw.cdf((mean - x) / sd);
  }

  @Override
  public double logCdf(double x) {
    return standardLogCdf((x - mean) / sd);
  }

  @Override
  public double logSurvival(double x) {
    return standardLogCdf((mean - x) / sd);
  }

  @Override
  public double logDensity(double x) {
    double z = (x - mean) / sd;
    return -0.5 * z * z - LOG_ROOT_TWO_PI - StrictMath.log(sd);
  }

  @Override
  double invert(double p, double q) {
    double z = Math.min(p, q) == 0 ? -INFINITY : NormalLaw.quantile(Math.min(p, q));
    return Math.fma(p < q ? z : -z, sd, mean);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.normalQuantile(u, out, n);
          kernels.affine(out, sd, mean, u, n);
          System.arraycopy(u, 0, out, 0, n);
        });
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
    return text("normal", mean, sd);
  }

  /** The family {@code normal}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "normal",
          "mean + sd Z, for a standard normal Z",
          MarginSlot.real("mean"),
          MarginSlot.positive("sd"));
    }

    @Override
    public MarginLaw create(double... p) {
      return new NormalMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return Estimates.normal(p, x);
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
