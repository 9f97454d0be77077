package org.copula4j.engine.commons;

import org.apache.commons.math3.distribution.AbstractIntegerDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;

/** The least and the greatest int stand for infinite ends. */
final class IntegerMargin extends AdaptedMargin {
  private static final long serialVersionUID = 1;

  private final IntegerDistribution distribution;

  IntegerMargin(IntegerDistribution distribution) {
    this.distribution = distribution;
  }

  @Override
  IntegerDistribution distribution() {
    return distribution;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double cdf(double x) {
    return Double.isNaN(x)
        ? x
        : x >= distribution.getSupportUpperBound()
            ? 1
            : x < distribution.getSupportLowerBound()
                ? 0
                : distribution.cumulativeProbability((int) Math.floor(x));
  }

  @Override
  public double logDensity(double x) {
    int whole = (int) x;
    if (whole != x) {
      return Double.NEGATIVE_INFINITY;
    }
    return distribution instanceof AbstractIntegerDistribution full
        ? full.logProbability(whole)
        : StrictMath.log(distribution.probability(whole));
  }

  @Override
  double innerQuantile(double p) {
    return distribution.inverseCumulativeProbability(p);
  }

  @Override
  double lowerEnd() {
    return end(distribution.getSupportLowerBound());
  }

  @Override
  double upperEnd() {
    return end(distribution.getSupportUpperBound());
  }

  private static double end(int bound) {
    return bound == Integer.MIN_VALUE || bound == Integer.MAX_VALUE
        ? bound * Double.POSITIVE_INFINITY
        : bound;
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
