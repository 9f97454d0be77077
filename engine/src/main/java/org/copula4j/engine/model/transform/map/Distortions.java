package org.copula4j.engine.model.transform.map;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.MonotoneMap.Trait;

/** What follows for g<sup>-1</sup>(C(g(u1), ..., g(ud))) from the copula C and the map g. */
public final class Distortions {
  private Distortions() {}

  /** Returns the theorem by which the distortion of any copula is a copula, if there is one. */
  public static Optional<Validity> validity(MonotoneMap map, int dimension) {
    if (dimension == 2 && map.has(Trait.CONCAVE_ON_UNIT_INTERVAL)) {
      return Optional.of(
          Validity.proved(
              "a concave map keeps a bivariate copula a copula (Durrleman, Nikeghbali and Roncalli, corrected)"));
    }
    return map.has(Trait.ABSOLUTELY_MONOTONE_INVERSE)
            || map.exponent().orElse(2) * (dimension - 1) <= 1
        ? Optional.of(
            Validity.proved("the map's inverse is absolutely monotone of order d (Morillas)"))
        : Optional.empty();
  }

  /** Returns a tail coefficient, for a power or a map that is linear to first order at the ends. */
  public static OptionalDouble closedForm(Dependence base, MonotoneMap map, Measure measure) {
    double exponent = map.exponent().orElse(Double.NaN);
    if (exponent == 1) {
      return base.closedForm(measure);
    } else if (Double.isNaN(exponent) && !map.has(Trait.SMOOTH_ON_UNIT_INTERVAL)) {
      return OptionalDouble.empty();
    }
    double root = Double.isNaN(exponent) ? 1 : 1 / exponent;
    return switch (measure) {
      case LOWER_TAIL ->
          base.closedForm(measure).stream().map(tail -> StrictMath.pow(tail, root)).findFirst();
      case UPPER_TAIL, WEAK_LOWER_TAIL -> base.closedForm(measure);
      // The map's curvature adds a term of the order of independence to the upper corner.
      case WEAK_UPPER_TAIL ->
          base.closedForm(measure).stream()
              .filter(tail -> tail > 0 || (tail == 0 && map.has(Trait.CONCAVE_ON_UNIT_INTERVAL)))
              .findFirst();
      default -> OptionalDouble.empty();
    };
  }

  /** Returns the singular mass where it is 0: no kink comes from the copula or from the map. */
  public static OptionalDouble singularMass(
      OptionalDouble ofBase, boolean baseIsPositive, MonotoneMap map) {
    double exponent = map.exponent().orElse(Double.NaN);
    // A convex power can put a kink where the copula leaves zero.
    boolean smooth =
        map.has(Trait.SMOOTH_ON_UNIT_INTERVAL)
            || map.has(Trait.ABSOLUTELY_MONOTONE_INVERSE)
            || exponent < 1
            || (exponent > 1 && baseIsPositive);
    return exponent == 1 || (smooth && ofBase.orElse(1) == 0) ? ofBase : OptionalDouble.empty();
  }
}
