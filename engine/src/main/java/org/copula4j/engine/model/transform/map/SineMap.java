package org.copula4j.engine.model.transform.map;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;

/** {@code sine(a)}: sin(ax) / sin a, which increases on [0, 1] only up to a = pi/2. */
public final class SineMap implements MapFamily {
  @Override
  public String name() {
    return "sine";
  }

  @Override
  public String description() {
    return "sin(a x) / sin(a): concave";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("a", Interval.closed(0, Math.PI / 2)).startingAt(0.8, 0.2, 1.4));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public MonotoneMap create(Arguments arguments) {
    Coefficient a = arguments.coefficient("a");
    return a.is(0) ? Power.IDENTITY : new Sine(a);
  }

  private record Sine(Coefficient a) implements MonotoneMap {
    @Override
    public Real apply(Real x) {
      return x.times(angle(x)).sin().over(height(x));
    }

    @Override
    public Real inverse(Real y, double upper) {
      return y.times(height(y)).asin().over(angle(y));
    }

    @Override
    public boolean has(Trait trait) {
      return switch (trait) {
        case CONCAVE_ON_UNIT_INTERVAL, ABSOLUTELY_MONOTONE_INVERSE -> true;
        case SMOOTH_ON_UNIT_INTERVAL -> !isRightAngle();
        case CONVEX_ON_HALF_LINE, BERNSTEIN_INVERSE -> false;
      };
    }

    /** The double nearest to pi/2 stands for pi/2 itself, where the slope at 1 vanishes. */
    private boolean isRightAngle() {
      return a.is(Math.PI / 2);
    }

    private Real angle(Real x) {
      return isRightAngle() ? x.constant(1).asin() : a.in(x);
    }

    private Real height(Real x) {
      return isRightAngle() ? x.constant(1) : a.in(x).sin();
    }
  }
}
