package org.copula4j.engine.model.transform.copula;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.transform.map.Distortions;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * The function g<sup>-1</sup>(C(g(u1), ..., g(ud))), for an increasing bijection g of [0, 1].
 *
 * @param layers how many distortions lie within one another, this one included
 */
record Distorted(CopulaFormula base, MonotoneMap map, int layers) implements CopulaFormula {
  /** More draws for one row would cost more than solving for it. */
  private static final int MOST_ROWS = 32;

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
    return new Distorted(Variables.margin(base, variables), map, layers);
  }

  /** For g(x) = x^(1/n), the copula is that of the largest of n rows. */
  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    double rows = 1 / map.exponent().orElse(0);
    // The rows multiply from layer to layer.
    if (rows != Math.rint(rows) || rows > MOST_ROWS || layers > 2) {
      return Optional.empty();
    }
    List<List<Real>> drawn =
        Stream.generate(() -> base.draw(noise, dimension))
            .limit((int) rows)
            .flatMap(Optional::stream)
            .toList();
    return drawn.stream()
        .reduce((a, b) -> Streams.zip(a.stream(), b.stream(), Real::max).toList())
        .map(largest -> largest.stream().map(x -> map.inverse(x, 1)).toList());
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
