package org.copula4j.engine.gof;

import java.util.Locale;

/** A test of goodness of fit. Later releases may add some. */
public enum TestKind {
  /**
   * Cramér-von Mises: the sum over the rows of (C<sub>n</sub>(u) - C(u))<sup>2</sup>, where
   * C<sub>n</sub> is the empirical copula.
   */
  CVM,
  /**
   * Dobrić and Schmid's test for two variables: the sum of (N - np)<sup>2</sup> / (np) over a grid
   * of cells, minimised over the parameters.
   */
  CHI2,
  /**
   * The chi-square distance of the rows' Rosenblatt transform from uniformity on a grid; above two
   * dimensions, summed over all pairs of coordinates.
   */
  ROSENBLATT;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
