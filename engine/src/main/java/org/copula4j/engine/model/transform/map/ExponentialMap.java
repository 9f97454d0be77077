package org.copula4j.engine.model.transform.map;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;

/** {@code exponential(theta)}: (e<sup>-theta x</sup> - 1) / (e<sup>-theta</sup> - 1). */
public final class ExponentialMap implements MapFamily {
  @Override
  public String name() {
    return "exponential";
  }

  @Override
  public String description() {
    return "(exp(-theta x) - 1) / (exp(-theta) - 1): concave for theta > 0, else convex";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.all()).startingAt(1, -1, 4));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public MonotoneMap create(Arguments arguments) {
    Coefficient theta = arguments.coefficient("theta");
    return theta.is(0) ? Power.IDENTITY : new Exponential(theta);
  }

  private record Exponential(Coefficient theta) implements MonotoneMap {
    @Override
    public Real apply(Real x) {
      return x.times(theta.in(x).negate()).expm1().over(theta.in(x).negate().expm1());
    }

    @Override
    public Real inverse(Real y, double upper) {
      return y.times(theta.in(y).negate().expm1()).log1p().over(theta.in(y).negate());
    }

    @Override
    public boolean has(Trait trait) {
      return switch (trait) {
        case CONCAVE_ON_UNIT_INTERVAL, ABSOLUTELY_MONOTONE_INVERSE -> theta.isAbove(0);
        case SMOOTH_ON_UNIT_INTERVAL -> true;
        case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> theta.isBelow(0);
      };
    }
  }
}
