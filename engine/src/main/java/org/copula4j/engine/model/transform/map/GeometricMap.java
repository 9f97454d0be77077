package org.copula4j.engine.model.transform.map;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;

/**
 * {@code geometric(a)}: a<sup>x</sup> - 1 for a &gt; 1, and a<sup>-x</sup> - 1 for a &lt; 1. As the
 * scale of a generator does not change its copula, the limit at a = 1 is the identity.
 */
public final class GeometricMap implements MapFamily {
  @Override
  public String name() {
    return "geometric";
  }

  @Override
  public String description() {
    return "a^x - 1, or a^-x - 1 for a < 1: convex";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("a", Interval.above(0)).startingAt(2, 1.2, 6));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public MonotoneMap create(Arguments arguments) {
    Coefficient a = arguments.coefficient("a");
    return a.is(1) ? Power.IDENTITY : new Geometric(a);
  }

  private record Geometric(Coefficient a) implements MonotoneMap {
    @Override
    public Real apply(Real x) {
      return x.times(rate(x)).expm1();
    }

    @Override
    public Real inverse(Real y, double upper) {
      return y.log1p().over(rate(y));
    }

    @Override
    public boolean has(Trait trait) {
      return switch (trait) {
        case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> true;
        default -> false;
      };
    }

    private Real rate(Real x) {
      return a.in(x).log().times(a.isAbove(1) ? 1 : -1);
    }
  }
}
