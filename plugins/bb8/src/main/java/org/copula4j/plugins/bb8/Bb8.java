package org.copula4j.plugins.bb8;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Joe's BB8 family: phi(u) = -ln((1 - (1 - delta u)<sup>theta</sup>) / (1 - (1 -
 * delta)<sup>theta</sup>)), for theta &ge; 1 and delta in (0, 1]. Delta = 1 is Joe's family; as
 * theta grows with theta delta fixed, it tends to Frank's.
 */
public final class Bb8 implements CopulaFamily {
  /** Returns the member with the parameters theta and delta. */
  public static Term<Generator> of(double theta, double delta) {
    return Term.of(new Bb8(), theta, delta);
  }

  @Override
  public String name() {
    return "bb8";
  }

  @Override
  public String description() {
    return "BB8: asymmetric without tail dependence, from Frank to Joe";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("theta", Interval.atLeast(1)).startingAt(3, 1.5, 8),
        Parameter.number("delta", Interval.openClosed(0, 1)).startingAt(0.7, 0.95, 0.4));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new Bb8Generator(arguments.coefficient("theta"), arguments.coefficient("delta"));
  }
}
