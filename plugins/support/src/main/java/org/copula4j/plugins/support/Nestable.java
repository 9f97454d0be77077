package org.copula4j.plugins.support;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** A generator that knows from its {@link Lineage} how it nests under others of this kind. */
public interface Nestable extends Generator {
  /** Returns this generator as a power of a classical one. */
  Lineage lineage();

  @Override
  default Optional<Validity> validityUnder(Generator parent) {
    return parent instanceof Nestable known
        ? lineage().validityUnder(known.lineage())
        : Optional.empty();
  }

  @Override
  default Optional<List<Real>> slopeUnder(Generator parent, Real t, int order) {
    return parent instanceof Nestable known
        ? NestingSlopes.of(known.lineage(), lineage(), t, order)
        : Optional.empty();
  }

  @Override
  default Optional<Real> frailtyUnder(Generator parent, Real parentFrailty, Noise noise) {
    if (!(parent instanceof Nestable known)
        || !parent.isCompletelyMonotone()
        || !validityUnder(parent).map(Validity::isValid).orElse(false)) {
      return Optional.empty();
    }
    return known.lineage().isIndependence()
        ? frailty(noise)
        : Optional.of(InnerFrailties.of(known.lineage(), lineage(), parentFrailty, noise));
  }
}
