package org.copula4j.engine.transform.copula;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.transform.map.Distortions;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Real;

/** The function g<sup>-1</sup>(C(g(u1), ..., g(ud))), for an increasing bijection g of [0, 1]. */
record Distorted(CopulaFormula base, MonotoneMap map) implements CopulaFormula {
  @Override
  public int dimension() {
    return base.dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    MixedPartials inner = MixedPartials.of(base, u.stream().map(map::apply).toList(), axes);
    Real partial = inner.map(y -> map.inverse(y, 1)).highest();
    for (int axis : axes) {
      partial = partial.times(u.get(axis).derivative(map::apply));
    }
    return map.has(MonotoneMap.Trait.SMOOTH_ON_UNIT_INTERVAL)
        ? partial
        : Operands.ifPositive(base, inner.value(), partial, partial.constant(0));
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new Distorted(Variables.margin(base, variables), map);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Distortions.validity(map, dimension);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return Distortions.closedForm(base, map, measure);
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return dimension == 2 && Operands.isComonotone(base)
        ? OptionalDouble.of(1)
        : Distortions.singularMass(base.singularMass(dimension), Operands.isPositive(base), map);
  }
}
