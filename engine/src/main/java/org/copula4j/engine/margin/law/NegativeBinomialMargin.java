package org.copula4j.engine.margin.law;

import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/** The number of failures before so many successes; the size need not be whole. */
public final class NegativeBinomialMargin extends CountMargin {
  private final double size;
  private final double probability;

  NegativeBinomialMargin(double size, double probability) {
    this.size = size;
    this.probability = probability;
  }

  @Override
  double logTail(double k, boolean below) {
    return IncompleteBeta.logTail(size, k + 1, probability, 1 - probability, /* upper= */ !below);
  }

  @Override
  double logMass(double k) {
    return IncompleteBeta.logTerm(size, k, probability, 1 - probability) + logRatio(size, size + k);
  }

  @Override
  public double mean() {
    return size * (1 - probability) / probability;
  }

  @Override
  public double variance() {
    return mean() / probability;
  }

  @Override
  public String toString() {
    return text("negative_binomial", size, probability);
  }

  /** The family {@code negative_binomial}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "negative_binomial",
          "Counts with the mean size (1 - probability) / probability, and a larger variance",
          MarginSlot.positive("size").searchedIn(Interval.openClosed(0, 1e6)),
          MarginSlot.probability("probability"));
    }

    @Override
    public MarginLaw create(double... p) {
      return new NegativeBinomialMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      Estimates.requireCounts(x);
      double mean = Math.max(1e-9, StatUtils.mean(x));
      double odds =
          Double.isNaN(p[1])
              ? Math.max(0.05, StatUtils.populationVariance(x) / mean - 1)
              : 1 / p[1] - 1;
      double size = Estimates.or(p[0], Math.min(1e5, mean / odds));
      return new double[] {size, Estimates.or(p[1], size / (size + mean))};
    }
  }
}
