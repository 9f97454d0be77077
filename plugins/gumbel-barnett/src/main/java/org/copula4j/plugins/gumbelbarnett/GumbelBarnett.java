package org.copula4j.plugins.gumbelbarnett;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * The Gumbel-Barnett family: phi(u) = ln(1 - theta ln u), so C = uv exp(-theta ln u ln v), for
 * theta in [0, 1]. Theta = 0 is independence; above, the dependence is negative.
 */
public final class GumbelBarnett implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<Generator> of(double theta) {
    return Term.of(new GumbelBarnett(), theta);
  }

  @Override
  public String name() {
    return "gumbel_barnett";
  }

  @Override
  public String description() {
    return "Gumbel-Barnett: negative dependence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.closed(0, 1)).startingAt(0.3, 0.05, 0.8));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new GumbelBarnettGenerator(arguments.coefficient("theta"));
  }
}
