package org.copula4j.plugins.support;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Validity;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/**
 * A Pickands function without a kink, which states the derivatives of l and is valid by a theorem.
 */
public interface SmoothPickands extends Pickands {
  /** Returns why this is a copula. */
  String theorem();

  @Override
  Real slope(Real x, Real y, int axis);

  /** By Euler's theorem, as l is homogeneous of degree 1. */
  @Override
  default Real stableTail(Real x, Real y) {
    return x.times(slope(x, y, 0)).plus(y.times(slope(x, y, 1)));
  }

  @Override
  default Real at(Real t) {
    return stableTail(t.complement(), t);
  }

  @Override
  default Optional<Validity> validity(int dimension) {
    return Optional.of(Validity.proved(theorem()));
  }

  @Override
  default OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }
}
