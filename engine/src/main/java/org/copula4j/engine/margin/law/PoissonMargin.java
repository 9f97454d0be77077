package org.copula4j.engine.margin.law;

import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.spi.MarginLaw;

public final class PoissonMargin extends CountMargin {
  private final double mean;

  PoissonMargin(double mean) {
    this.mean = mean;
  }

  @Override
  double logTail(double k, boolean below) {
    return IncompleteGamma.logTail(k + 1, mean, /* upper= */ below);
  }

  @Override
  double logMass(double k) {
    return IncompleteGamma.logTerm(k, mean);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean;
  }

  @Override
  public String toString() {
    return text("poisson", mean);
  }

  /** The family {@code poisson}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super("poisson", "Counts whose variance is their mean", MarginSlot.positive("mean"));
    }

    @Override
    public MarginLaw create(double... p) {
      return new PoissonMargin(p[0]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      Estimates.requireCounts(x);
      return new double[] {StatUtils.mean(x)};
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
