package org.copula4j.engine.margin.law;

import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/** The number of successes in independent trials. */
public final class BinomialMargin extends CountMargin {
  private final double trials;
  private final double probability;

  BinomialMargin(double trials, double probability) {
    this.trials = trials;
    this.probability = probability;
  }

  @Override
  double greatest() {
    return trials;
  }

  @Override
  double logTail(double k, boolean below) {
    return IncompleteBeta.logTail(
        k + 1, trials - k, probability, 1 - probability, /* upper= */ below);
  }

  @Override
  double logMass(double k) {
    return IncompleteBeta.logTerm(k, trials - k, probability, 1 - probability);
  }

  @Override
  public double mean() {
    return trials * probability;
  }

  @Override
  public double variance() {
    return mean() * (1 - probability);
  }

  @Override
  public String toString() {
    return text("binomial", trials, probability);
  }

  /** The family {@code binomial}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "binomial",
          "The number of successes in so many trials",
          MarginSlot.of("trials", Interval.atLeast(1)).as(MarginSlot.Role.COUNT),
          MarginSlot.probability("probability"));
    }

    @Override
    public MarginLaw create(double... p) {
      return new BinomialMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      Estimates.requireCounts(x);
      double mean = StatUtils.mean(x);
      if (Double.isNaN(p[0]) && Double.isNaN(p[1]) && StatUtils.populationVariance(x) >= mean) {
        throw new CopulaException(
            "the variance is not below the mean, so the number of trials has no estimate unless it is given");
      }
      double trials = Estimates.or(p[0], x[x.length - 1]);
      return new double[] {
        trials, Estimates.or(p[1], Math.max(1e-9, Math.min(1 - 1e-9, mean / trials)))
      };
    }
  }
}
