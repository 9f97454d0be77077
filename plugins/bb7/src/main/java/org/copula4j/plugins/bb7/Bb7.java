package org.copula4j.plugins.bb7;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Joe's BB7 family: phi(u) = (1 - (1 - u)<sup>theta</sup>)<sup>-delta</sup> - 1, for theta &ge; 1
 * and delta &gt; 0. Theta sets the upper tail and delta the lower. Theta = 1 is Clayton's family,
 * and delta = 0 stands for the limit, Joe's.
 */
public final class Bb7 implements CopulaFamily {
  /** Returns the member with the parameters theta and delta. */
  public static Term<Generator> of(double theta, double delta) {
    return Term.of(new Bb7(), theta, delta);
  }

  @Override
  public String name() {
    return "bb7";
  }

  @Override
  public String description() {
    return "BB7: one parameter for each tail, from Clayton to Joe";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("theta", Interval.atLeast(1)).startingAt(1.5, 1.05, 3),
        Parameter.number("delta", Interval.atLeast(0)).startingAt(0.8, 0.15, 2.5));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new Bb7Generator(arguments.coefficient("theta"), arguments.coefficient("delta"));
  }
}
