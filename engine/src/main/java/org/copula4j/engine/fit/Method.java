package org.copula4j.engine.fit;

import java.util.Locale;

/** A way to estimate parameters. Later releases may add some. */
public enum Method {
  /** Maximum pseudo-likelihood, with ties at their average rank. */
  MPL,
  /** Inversion of Kendall's tau; parameters that tau leaves open go by pseudo-likelihood. */
  ITAU,
  /** Inversion of Spearman's rho; parameters that rho leaves open go by pseudo-likelihood. */
  IRHO,
  /** Minimum chi-square on a grid of equal cells, for two variables. */
  CHI2,
  /**
   * Maximum likelihood of boxes: a tied, censored or missing value counts as the interval that it
   * covers. A correlation matrix is then fitted pair by pair.
   */
  INTERVAL;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
