package org.copula4j.engine.model.transform.map;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;

/** {@code logarithmic(a)}: ln(1 + ax) / ln(1 + a). */
public final class LogarithmicMap implements MapFamily {
  @Override
  public String name() {
    return "logarithmic";
  }

  @Override
  public String description() {
    return "ln(1 + a x) / ln(1 + a): concave for a > 0";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("a", Interval.above(-1)).startingAt(2, 0.3, 15));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public MonotoneMap create(Arguments arguments) {
    Coefficient a = arguments.coefficient("a");
    return a.is(0) ? Power.IDENTITY : new Logarithmic(a);
  }

  private record Logarithmic(Coefficient a) implements MonotoneMap {
    @Override
    public Real apply(Real x) {
      return x.times(a.in(x)).log1p().over(a.in(x).log1p());
    }

    @Override
    public Real inverse(Real y, double upper) {
      return y.times(a.in(y).log1p()).expm1().over(a.in(y));
    }

    @Override
    public boolean has(Trait trait) {
      return switch (trait) {
        case CONCAVE_ON_UNIT_INTERVAL, ABSOLUTELY_MONOTONE_INVERSE -> a.isAbove(0);
        case SMOOTH_ON_UNIT_INTERVAL -> true;
        case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> false;
      };
    }
  }
}
