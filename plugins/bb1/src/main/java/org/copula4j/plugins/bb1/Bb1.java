package org.copula4j.plugins.bb1;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Joe's BB1 family: phi(u) = ((u<sup>-theta</sup> - 1) / theta)<sup>delta</sup>, for theta &ge; 0
 * and delta &ge; 1. Delta = 1 is Clayton's family, and theta = 0 Gumbel's; between them both tails
 * are dependent.
 */
public final class Bb1 implements CopulaFamily {
  /** Returns the member with the parameters theta and delta. */
  public static Term<Generator> of(double theta, double delta) {
    return Term.of(new Bb1(), theta, delta);
  }

  @Override
  public String name() {
    return "bb1";
  }

  @Override
  public String description() {
    return "BB1: dependence in both tails, from Clayton to Gumbel";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("theta", Interval.atLeast(0)).startingAt(0.5, 0.1, 2),
        Parameter.number("delta", Interval.atLeast(1)).startingAt(1.4, 1.05, 2.5));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new Bb1Generator(arguments.coefficient("theta"), arguments.coefficient("delta"));
  }
}
