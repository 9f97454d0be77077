package org.copula4j.engine.model.transform.map;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;

/** {@code power(a)}: x<sup>a</sup>. */
public final class PowerMap implements MapFamily {
  @Override
  public String name() {
    return "power";
  }

  @Override
  public String description() {
    return "x^a: concave for a <= 1, convex for a >= 1";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("a", Interval.above(0)).startingAt(1.3, 0.7, 1, 2.5));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public MonotoneMap create(Arguments arguments) {
    Coefficient a = arguments.coefficient("a");
    return new Power(a);
  }
}
