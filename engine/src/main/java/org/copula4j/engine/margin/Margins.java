package org.copula4j.engine.margin;

/**
 * The built-in margins. Each is immutable, has {@code equals}, and prints as text that {@link
 * #parse} reads back to the same bits. A parameter out of range gives a {@link
 * org.copula4j.api.CopulaException}.
 */
public final class Margins {
  private Margins() {}

  /** Reads text such as {@code lognormal(0, sigma=2)} or {@code empirical([1, 2, 5])}. */
  public static Margin parse(String text) {
    return MarginEstimator.parse(text).withoutData();
  }

  /** Returns the law of mean + sd Z, where Z is standard normal. */
  public static Margin normal(double mean, double sd) {
    return MarginFamily.NORMAL.create(mean, sd);
  }

  /** Returns the law of exp(mu + sigma Z), where Z is standard normal. */
  public static Margin lognormal(double mu, double sigma) {
    return MarginFamily.LOGNORMAL.create(mu, sigma);
  }

  /** Returns the law of location + scale T, where T is Student's t with df &gt; 0. */
  public static Margin student(double df, double location, double scale) {
    return MarginFamily.STUDENT.create(df, location, scale);
  }

  /** Returns the law with a density proportional to x^(shape - 1) exp(-x / scale). */
  public static Margin gamma(double shape, double scale) {
    return MarginFamily.GAMMA.create(shape, scale);
  }

  /** Returns the law with P(X &gt; x) = (scale / x)^shape for x &ge; scale. */
  public static Margin pareto(double shape, double scale) {
    return MarginFamily.PARETO.create(shape, scale);
  }

  /** Returns the law with P(X &gt; x) = exp(-(x / scale)^shape). */
  public static Margin weibull(double shape, double scale) {
    return MarginFamily.WEIBULL.create(shape, scale);
  }

  /** Returns the law with P(X &gt; x) = exp(-rate x). */
  public static Margin exponential(double rate) {
    return MarginFamily.EXPONENTIAL.create(rate);
  }

  /** Returns the uniform law on [lower, upper]. */
  public static Margin uniform(double lower, double upper) {
    return MarginFamily.UNIFORM.create(lower, upper);
  }

  /** Returns the law with P(X = k) = exp(-mean) mean^k / k!. */
  public static Margin poisson(double mean) {
    return MarginFamily.POISSON.create(mean);
  }

  /**
   * Returns the law with P(X &le; x) = exp(-(1 + shape z)^(-1 / shape)), z = (x - location) /
   * scale.
   */
  public static Margin gev(double location, double scale, double shape) {
    return MarginFamily.GEV.create(location, scale, shape);
  }

  /**
   * Returns the law with P(X &gt; x) = (1 + shape z)^(-1 / shape), z = (x - location) / scale &ge;
   * 0.
   */
  public static Margin gpd(double location, double scale, double shape) {
    return MarginFamily.GPD.create(location, scale, shape);
  }

  /** Returns the law with P(X &gt; x) = (1 + x / scale)^-shape for x &ge; 0. */
  public static Margin lomax(double shape, double scale) {
    return MarginFamily.LOMAX.create(shape, scale);
  }

  /** Returns the discrete law that gives each of n finite values the probability 1/n. */
  public static Margin empirical(double... values) {
    return new EmpiricalMargin(values);
  }
}
