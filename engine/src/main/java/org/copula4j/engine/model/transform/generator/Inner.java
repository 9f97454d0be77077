package org.copula4j.engine.model.transform.generator;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.transform.map.Distortions;
import org.copula4j.spi.Generator;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * The generator phi(g(u)).
 *
 * @param base has the generator phi
 * @param map is g, which increases to g(1) = 1
 */
public record Inner(Generator base, MonotoneMap map) implements Generator {
  @Override
  public Real phi(Real u) {
    return base.phi(map.apply(u));
  }

  @Override
  public Real psi(Real t) {
    return map.inverse(base.psi(t), 1);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return base.isCompletelyMonotone() && map.has(MonotoneMap.Trait.ABSOLUTELY_MONOTONE_INVERSE);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return dimension == 2 && map.has(MonotoneMap.Trait.CONCAVE_ON_UNIT_INTERVAL)
        ? Optional.of(
            Validity.proved("a generator of a concave map is a generator (Junker and May)"))
        : Distortions.validity(map, dimension);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return map.exponent().orElse(0) == 1 ? base.frailty(noise) : Optional.empty();
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return Distortions.closedForm(base, map, measure);
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    boolean smooth = base.isCompletelyMonotone();
    return Distortions.singularMass(
        smooth ? OptionalDouble.of(0) : base.singularMass(dimension), smooth, map);
  }
}
