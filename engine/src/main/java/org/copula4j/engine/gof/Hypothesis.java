package org.copula4j.engine.gof;

import java.util.Locale;

/**
 * What the copula of a pair may be like, whatever its family; see {@link PairTest}. Later releases
 * may add some.
 */
public enum Hypothesis {
  /** C(u, v) = uv. */
  INDEPENDENCE,
  /** C(u, v) = C(v, u), as for every Archimedean and elliptical pair. */
  EXCHANGEABILITY,
  /** C is its own survival copula, as are the elliptical ones and Frank's. */
  RADIAL_SYMMETRY,
  /** C(u<sup>r</sup>, v<sup>r</sup>) = C(u, v)<sup>r</sup>, as for Gumbel's copula. */
  EXTREME_VALUE;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
