package org.copula4j.plugins.support;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Validity;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/**
 * A Pickands function without a kink, which states l and its derivatives and is valid by a theorem.
 */
public interface SmoothPickands extends Pickands {
  /** Returns why this is a copula. */
  String theorem();

  @Override
  Real stableTail(Real x, Real y);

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
