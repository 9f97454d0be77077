package org.copula4j.api;

/** A number that sums up the dependence between two variables. Later releases may add some. */
public enum Measure {
  /** Kendall's tau, 1 - 4 &int;&int; C<sub>u</sub> C<sub>v</sub>. */
  KENDALL_TAU,
  /** Spearman's rho, 12 &int;&int; C - 3. */
  SPEARMAN_RHO,
  /** The limit of C(u, u) / u at 0. */
  LOWER_TAIL,
  /** The limit of (1 - 2u + C(u, u)) / (1 - u) at 1. */
  UPPER_TAIL,
  /** Ledford and Tawn's chi-bar: the limit of 2 ln u / ln C(u, u) - 1 at 0. */
  WEAK_LOWER_TAIL,
  /** The {@link #WEAK_LOWER_TAIL} of the survival copula. */
  WEAK_UPPER_TAIL
}
