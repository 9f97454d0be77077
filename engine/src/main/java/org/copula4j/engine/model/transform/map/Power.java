package org.copula4j.engine.model.transform.map;

import java.util.OptionalDouble;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Real;

/**
 * The map x<sup>a</sup>.
 *
 * @param a is positive
 */
public record Power(Coefficient a) implements MonotoneMap {
  /** The limit of several families of maps. */
  static final Power IDENTITY = new Power(Coefficient.of(1));

  @Override
  public Real apply(Real x) {
    return x.pow(a.in(x));
  }

  @Override
  public Real inverse(Real y, double upper) {
    return y.root(a.in(y));
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case CONCAVE_ON_UNIT_INTERVAL -> !a.isAbove(1);
      case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> !a.isBelow(1);
      case SMOOTH_ON_UNIT_INTERVAL -> a.is(1);
      case ABSOLUTELY_MONOTONE_INVERSE ->
          !a.isAbove(1) && Math.fma(a.value(), Math.rint(1 / a.value()), -1) == 0;
    };
  }

  @Override
  public OptionalDouble exponent() {
    return OptionalDouble.of(a.value());
  }
}
