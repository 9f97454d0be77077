package org.copula4j.engine.fit;

import java.util.Locale;

/** A way to estimate parameters. Later releases may add some. */
public enum Method {
  /** Maximum pseudo-likelihood. */
  MPL,
  /** Inversion of Kendall's tau; parameters that tau leaves open go by pseudo-likelihood. */
  ITAU,
  /** Inversion of Spearman's rho; parameters that rho leaves open go by pseudo-likelihood. */
  IRHO,
  /** Minimum chi-square on a grid of equal cells, for two variables. */
  CHI2;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
