package org.copula4j.plugins.gumbel;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * The Gumbel-Hougaard family: phi(u) = (-ln u)<sup>theta</sup>, for theta &ge; 1. Theta = 1 is
 * independence; above, there is upper tail dependence.
 */
public final class Gumbel implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<Generator> of(double theta) {
    return Term.of(new Gumbel(), theta);
  }

  @Override
  public String name() {
    return "gumbel";
  }

  @Override
  public String description() {
    return "Gumbel-Hougaard: upper tail dependence; an extreme-value copula";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.atLeast(1)).startingAt(1.5, 1.1, 3));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new GumbelGenerator(arguments.coefficient("theta"));
  }
}
