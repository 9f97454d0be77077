package org.copula4j.engine.margin;

import java.util.List;
import org.copula4j.engine.margin.law.BetaMargin;
import org.copula4j.engine.margin.law.BinomialMargin;
import org.copula4j.engine.margin.law.EmpiricalMargin;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.engine.margin.law.FiniteMargin;
import org.copula4j.engine.margin.law.GammaMargin;
import org.copula4j.engine.margin.law.GevMargin;
import org.copula4j.engine.margin.law.GpdMargin;
import org.copula4j.engine.margin.law.LogPearsonMargin;
import org.copula4j.engine.margin.law.LognormalMargin;
import org.copula4j.engine.margin.law.NegativeBinomialMargin;
import org.copula4j.engine.margin.law.NormalMargin;
import org.copula4j.engine.margin.law.ParetoMargin;
import org.copula4j.engine.margin.law.PearsonMargin;
import org.copula4j.engine.margin.law.PoissonMargin;
import org.copula4j.engine.margin.law.RoundedMargin;
import org.copula4j.engine.margin.law.StudentMargin;
import org.copula4j.engine.margin.law.UniformMargin;
import org.copula4j.engine.margin.law.WeibullMargin;
import org.copula4j.engine.margin.law.ZeroInflatedMargin;
import org.copula4j.spi.MarginFamily;

/**
 * The built-in margins. Each is immutable, has {@code equals}, and prints as text that {@link
 * #parse} reads back to the same bits. A parameter out of range gives a {@link
 * org.copula4j.api.CopulaException}.
 */
public final class Margins {
  private Margins() {}

  /**
   * Reads text such as {@code lognormal(0, sigma=2)} or {@code empirical([1, 2, 5])}. It knows the
   * built-in names; {@link org.copula4j.engine.Copulas#margin} knows those of plugins too.
   */
  public static Margin parse(String text) {
    return MarginEstimator.parse(text).margin();
  }

  /** Returns the law of mean + sd Z, where Z is standard normal. */
  public static Margin normal(double mean, double sd) {
    return member(new NormalMargin.Family(), mean, sd);
  }

  /** Returns the law of exp(mu + sigma Z), where Z is standard normal. */
  public static Margin lognormal(double mu, double sigma) {
    return member(new LognormalMargin.Family(), mu, sigma);
  }

  /** Returns the law of location + scale T, where T is Student's t with df &gt; 0. */
  public static Margin student(double df, double location, double scale) {
    return member(new StudentMargin.Family(), df, location, scale);
  }

  /** Returns the law with a density proportional to x^(shape - 1) exp(-x / scale). */
  public static Margin gamma(double shape, double scale) {
    return member(new GammaMargin.Family(), shape, scale);
  }

  /** Returns the law with P(X &gt; x) = (scale / x)^shape for x &ge; scale. */
  public static Margin pareto(double shape, double scale) {
    return member(new ParetoMargin.Family(), shape, scale);
  }

  /** Returns the law with P(X &gt; x) = exp(-(x / scale)^shape). */
  public static Margin weibull(double shape, double scale) {
    return member(new WeibullMargin.Family(), shape, scale);
  }

  /** Returns the law with P(X &gt; x) = exp(-rate x). */
  public static Margin exponential(double rate) {
    return member(new WeibullMargin.Exponential(), rate);
  }

  /** Returns the uniform law on [lower, upper]. */
  public static Margin uniform(double lower, double upper) {
    return member(new UniformMargin.Family(), lower, upper);
  }

  /** Returns the law with P(X = k) = exp(-mean) mean^k / k!. */
  public static Margin poisson(double mean) {
    return member(new PoissonMargin.Family(), mean);
  }

  /**
   * Returns the law with P(X &le; x) = exp(-(1 + shape z)^(-1 / shape)), z = (x - location) /
   * scale.
   */
  public static Margin gev(double location, double scale, double shape) {
    return member(new GevMargin.Family(), location, scale, shape);
  }

  /**
   * Returns the law with P(X &gt; x) = (1 + shape z)^(-1 / shape), z = (x - location) / scale &ge;
   * 0.
   */
  public static Margin gpd(double location, double scale, double shape) {
    return member(new GpdMargin.Family(), location, scale, shape);
  }

  /** Returns the law with P(X &gt; x) = (1 + x / scale)^-shape for x &ge; 0. */
  public static Margin lomax(double shape, double scale) {
    return member(new GpdMargin.Lomax(), shape, scale);
  }

  /** Returns Pearson's type III, the shifted gamma law with these moments. */
  public static Margin pearson3(double mean, double sd, double skew) {
    return member(new PearsonMargin.Family(), mean, sd, skew);
  }

  /** Returns the law of 10^Y, where Y is of Pearson's type III with these moments. */
  public static Margin logPearson3(double mean, double sd, double skew) {
    return member(new LogPearsonMargin.Family(), mean, sd, skew);
  }

  /** Returns the law on [0, 1] with a density proportional to x^(a - 1) (1 - x)^(b - 1). */
  public static Margin beta(double a, double b) {
    return member(new BetaMargin.Family(), a, b, 0, 1);
  }

  /**
   * Returns the law of the failures before success number {@code size}, which need not be whole.
   */
  public static Margin negativeBinomial(double size, double probability) {
    return member(new NegativeBinomialMargin.Family(), size, probability);
  }

  /** Returns the law of the successes in so many trials. */
  public static Margin binomial(long trials, double probability) {
    return member(new BinomialMargin.Family(), (double) trials, probability);
  }

  /**
   * Returns the law that is 0 with a probability, and otherwise follows another.
   *
   * @param probability that of the added zeros, on top of any that the margin has
   */
  public static Margin zeroInflated(Margin margin, double probability) {
    return new LawMargin(new ZeroInflatedMargin(margin, probability));
  }

  /** Returns another law, rounded to the nearest multiple of a step. */
  public static Margin rounded(Margin margin, double step) {
    return new LawMargin(new RoundedMargin(margin, step));
  }

  /**
   * Returns the law of categories in this order, whose values are 0, 1, 2 and so on.
   *
   * @param probabilities one for each label, with the sum 1
   */
  public static Margin categorical(List<String> labels, double... probabilities) {
    return new LawMargin(FiniteMargin.categorical(labels, probabilities));
  }

  /** Returns the discrete law that gives each of n finite values the probability 1/n. */
  public static Margin empirical(double... values) {
    return new LawMargin(new EmpiricalMargin(values));
  }

  private static Margin member(MarginFamily family, double... p) {
    return new LawMargin(Families.member(family, p));
  }
}
