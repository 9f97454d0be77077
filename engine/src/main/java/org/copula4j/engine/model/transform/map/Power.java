package org.copula4j.engine.model.transform.map;

import java.util.OptionalDouble;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Real;

/** The map x<sup>a</sup>. */
record Power(double a) implements MonotoneMap {
  /** The limit of several families of maps. */
  static final Power IDENTITY = new Power(1);

  @Override
  public Real apply(Real x) {
    return x.pow(a);
  }

  @Override
  public Real inverse(Real y, double upper) {
    return y.root(a);
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case CONCAVE_ON_UNIT_INTERVAL -> a <= 1;
      case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> a >= 1;
      case SMOOTH_ON_UNIT_INTERVAL -> a == 1;
      case ABSOLUTELY_MONOTONE_INVERSE -> Math.fma(a, Math.rint(1 / a), -1) == 0;
    };
  }

  @Override
  public OptionalDouble exponent() {
    return OptionalDouble.of(a);
  }
}
