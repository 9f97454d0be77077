package org.copula4j.plugins.clayton;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Clayton's family: phi(u) = (u<sup>-theta</sup> - 1) / theta, for theta &ge; -1 / (d - 1). Theta =
 * 0 is independence; a positive theta gives lower tail dependence.
 */
public final class Clayton implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<Generator> of(double theta) {
    return Term.of(new Clayton(), theta);
  }

  @Override
  public String name() {
    return "clayton";
  }

  @Override
  public String description() {
    return "Clayton: lower tail dependence, and negative dependence down to W";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.atLeast(-1)).startingAt(1, 0.2, 4));
  }

  @Override
  public Interval searchRange(Parameter parameter, int dimension) {
    return Interval.atLeast(ClaytonGenerator.leastTheta(dimension));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new ClaytonGenerator(arguments.coefficient("theta"));
  }
}
