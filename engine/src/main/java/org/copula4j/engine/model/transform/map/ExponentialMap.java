package org.copula4j.engine.model.transform.map;

import java.util.List;
import org.copula4j.spi.Arguments;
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
  public MonotoneMap create(Arguments arguments) {
    double theta = arguments.number("theta");
    return theta == 0 ? Power.IDENTITY : new Exponential(theta);
  }

  private record Exponential(double theta) implements MonotoneMap {
    @Override
    public Real apply(Real x) {
      return x.times(-theta).expm1().over(x.constant(-theta).expm1());
    }

    @Override
    public Real inverse(Real y, double upper) {
      return y.times(y.constant(-theta).expm1()).log1p().over(-theta);
    }

    @Override
    public boolean has(Trait trait) {
      return switch (trait) {
        case CONCAVE_ON_UNIT_INTERVAL, ABSOLUTELY_MONOTONE_INVERSE -> theta > 0;
        case SMOOTH_ON_UNIT_INTERVAL -> true;
        case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> theta < 0;
      };
    }
  }
}
