package org.copula4j.plugins.joe;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Joe's family: phi(u) = -ln(1 - (1 - u)<sup>theta</sup>), for theta &ge; 1. Theta = 1 is
 * independence; above, there is upper tail dependence.
 */
public final class Joe implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<Generator> of(double theta) {
    return Term.of(new Joe(), theta);
  }

  @Override
  public String name() {
    return "joe";
  }

  @Override
  public String description() {
    return "Joe: strong upper tail dependence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.atLeast(1)).startingAt(1.8, 1.15, 4));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new JoeGenerator(arguments.coefficient("theta"));
  }
}
