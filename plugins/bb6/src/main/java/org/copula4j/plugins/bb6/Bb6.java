package org.copula4j.plugins.bb6;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Joe's BB6 family: phi(u) = (-ln(1 - (1 - u)<sup>theta</sup>))<sup>delta</sup>, for theta &ge; 1
 * and delta &ge; 1. Delta = 1 is Joe's family, and theta = 1 Gumbel's.
 */
public final class Bb6 implements CopulaFamily {
  /** Returns the member with the parameters theta and delta. */
  public static Term<Generator> of(double theta, double delta) {
    return Term.of(new Bb6(), theta, delta);
  }

  @Override
  public String name() {
    return "bb6";
  }

  @Override
  public String description() {
    return "BB6: upper tail dependence, from Joe to Gumbel";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("theta", Interval.atLeast(1)).startingAt(1.3, 1.05, 2.5),
        Parameter.number("delta", Interval.atLeast(1)).startingAt(1.4, 1.05, 2.5));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new Bb6Generator(arguments.coefficient("theta"), arguments.coefficient("delta"));
  }
}
