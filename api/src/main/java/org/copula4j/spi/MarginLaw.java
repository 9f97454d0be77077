package org.copula4j.spi;

/**
 * The law of one variable, as a {@link MarginFamily} states it. It is continuous, discrete, or
 * continuous but for some atoms.
 *
 * <p>An implementation must be immutable and thread-safe, and accept every x, also an infinite one.
 * The default methods lose digits far out in a tail, so override them where that matters.
 */
public interface MarginLaw {
  /** Returns P(X &le; x). */
  double cdf(double x);

  /** Returns the least x with P(X &le; x) &ge; p; for 0 and 1, the ends of the support. */
  double quantile(double p);

  /** Returns the logarithm of the density or, at an atom, of P(X = x); -infinity for 0. */
  double logDensity(double x);

  /** Returns the mean, which may be infinite; NaN if both tails are too heavy for one. */
  double mean();

  /** Returns the variance, or infinity if there is none. */
  double variance();

  /** Returns whether all the probability lies on separate points. */
  default boolean isDiscrete() {
    return false;
  }

  /** Returns whether any single point has a probability, as all points of a discrete law do. */
  default boolean hasAtoms() {
    return isDiscrete();
  }

  /** Returns P(X = x). A law that has atoms without being discrete overrides this. */
  default double mass(double x) {
    return isDiscrete() ? density(x) : 0;
  }

  /** Returns the density or, at an atom, P(X = x). */
  default double density(double x) {
    return StrictMath.exp(logDensity(x));
  }

  /** Returns P(X &lt; x), which differs from the cdf at an atom. */
  default double probabilityBelow(double x) {
    return cdf(hasAtoms() ? Math.nextDown(x) : x);
  }

  /** Returns P(X &gt; x). */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /** Returns ln P(X &le; x). */
  default double logCdf(double x) {
    return StrictMath.log(cdf(x));
  }

  /** Returns ln P(X &gt; x). */
  default double logSurvival(double x) {
    return StrictMath.log(survival(x));
  }

  /** Returns the least x with P(X &gt; x) &le; q. */
  default double upperQuantile(double q) {
    return quantile(1 - q);
  }

  /**
   * Replaces the first {@code count} values, all strictly between 0 and 1, by their quantiles. Each
   * result depends on its own value alone, and may differ from {@link #quantile} by rounding.
   */
  default void toQuantiles(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = quantile(values[i]);
    }
  }

  /** Returns the order from which the moments of max(X, 0) are infinite; infinity if none is. */
  default double upperTailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the order from which the moments of max(-X, 0) are infinite; infinity if none is. */
  default double lowerTailIndex() {
    return Double.POSITIVE_INFINITY;
  }
}
