package org.copula4j.engine.model.transform.generator;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Validity;
import org.copula4j.spi.Generator;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.MonotoneMap.Trait;
import org.copula4j.spi.Real;

/**
 * The generator f(phi(u)).
 *
 * @param base has the generator phi
 * @param map is f, which increases from f(0) = 0
 * @param end is phi(0), up to which f is used
 */
record Outer(Generator base, MonotoneMap map, double end) implements Generator {
  @Override
  public Real phi(Real u) {
    return map.apply(base.phi(u));
  }

  @Override
  public Real psi(Real t) {
    return base.psi(map.inverse(t, end));
  }

  @Override
  public boolean isCompletelyMonotone() {
    return base.isCompletelyMonotone() && map.has(Trait.BERNSTEIN_INVERSE);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return theorem(map.has(Trait.CONVEX_ON_HALF_LINE), map.has(Trait.BERNSTEIN_INVERSE), dimension);
  }

  static Optional<Validity> theorem(boolean convex, boolean bernsteinInverse, int dimension) {
    if (dimension == 2 && convex) {
      return Optional.of(
          Validity.proved("a convex map of a generator is a generator (Junker and May)"));
    }
    return bernsteinInverse
        ? Optional.of(
            Validity.proved(
                "a d-monotone function of a Bernstein function is d-monotone (Faa di Bruno's formula)"))
        : Optional.empty();
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return map.has(Trait.BERNSTEIN_INVERSE) && base.singularMass(dimension).orElse(1) == 0
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }
}
