package org.copula4j.engine.commons;

import java.io.Serializable;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;
import org.jspecify.annotations.Nullable;

/**
 * What both kinds of distribution share. Commons Math gives NaN for a moment that does not exist.
 */
abstract class AdaptedMargin implements Margin, Serializable {
  private static final long serialVersionUID = 1;

  abstract Object distribution();

  abstract double statedMean();

  abstract double statedVariance();

  /** Takes a probability strictly between 0 and 1. */
  abstract double innerQuantile(double p);

  abstract double lowerEnd();

  abstract double upperEnd();

  @Override
  public double quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new CopulaException("a probability must lie between 0 and 1, but is " + p);
    }
    return p == 0 ? lowerEnd() : p == 1 ? upperEnd() : innerQuantile(p);
  }

  @Override
  public double mean() {
    double mean = statedMean();
    return Double.isNaN(mean) ? lowerEnd() + upperEnd() : mean;
  }

  @Override
  public double variance() {
    return Double.isNaN(statedVariance()) ? Double.POSITIVE_INFINITY : statedVariance();
  }

  @Override
  public double upperTailIndex() {
    return tailIndex(upperEnd());
  }

  @Override
  public double lowerTailIndex() {
    return tailIndex(lowerEnd());
  }

  /**
   * Only the first two moments are known, and an unbounded side is blamed for any that is missing.
   */
  private double tailIndex(double end) {
    if (Double.isFinite(end) || Double.isFinite(variance())) {
      return Double.POSITIVE_INFINITY;
    }
    return Double.isFinite(mean()) ? 2 : 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AdaptedMargin margin && distribution().equals(margin.distribution());
  }

  @Override
  public int hashCode() {
    return distribution().hashCode();
  }

  @Override
  public String toString() {
    return distribution().getClass().getSimpleName();
  }
}
