package org.copula4j.engine.commons;

import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.RealDistribution;

final class RealMargin extends AdaptedMargin {
  private static final long serialVersionUID = 1;

  private final RealDistribution distribution;
  private final boolean discrete;

  RealMargin(RealDistribution distribution) {
    this.distribution = distribution;
    this.discrete =
        distribution.getSupportLowerBound() == distribution.getSupportUpperBound()
            || distribution.probability(distribution.inverseCumulativeProbability(0.5)) > 0;
  }

  @Override
  RealDistribution distribution() {
    return distribution;
  }

  @Override
  public boolean isDiscrete() {
    return discrete;
  }

  @Override
  public double cdf(double x) {
    return Double.isNaN(x)
        ? x
        : x >= upperEnd()
            ? 1
            : x < lowerEnd() || Double.isInfinite(x) ? 0 : distribution.cumulativeProbability(x);
  }

  @Override
  public double logDensity(double x) {
    if (x < lowerEnd() || x > upperEnd() || Double.isInfinite(x)) {
      return Double.NEGATIVE_INFINITY;
    }
    return distribution instanceof AbstractRealDistribution full
        ? full.logDensity(x)
        : StrictMath.log(distribution.density(x));
  }

  @Override
  double innerQuantile(double p) {
    return distribution.inverseCumulativeProbability(p);
  }

  @Override
  double lowerEnd() {
    return distribution.getSupportLowerBound();
  }

  @Override
  double upperEnd() {
    return distribution.getSupportUpperBound();
  }

  @Override
  double statedMean() {
    return distribution.getNumericalMean();
  }

  @Override
  double statedVariance() {
    return distribution.getNumericalVariance();
  }
}
