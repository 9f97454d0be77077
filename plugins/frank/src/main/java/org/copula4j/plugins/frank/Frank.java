package org.copula4j.plugins.frank;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Frank's family: phi(u) = -ln((e<sup>-theta u</sup> - 1) / (e<sup>-theta</sup> - 1)). Any theta
 * suits two variables, and mildly negative ones a few more. Theta = 0 is independence; there is no
 * tail dependence.
 */
public final class Frank implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<Generator> of(double theta) {
    return Term.of(new Frank(), theta);
  }

  @Override
  public String name() {
    return "frank";
  }

  @Override
  public String description() {
    return "Frank: radially symmetric, either sign, no tail dependence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.all()).startingAt(3, -3, 0.5, 10));
  }

  @Override
  public Interval searchRange(Parameter parameter, int dimension) {
    return dimension == 2 ? parameter.range() : Interval.atLeast(-StrictMath.log(2));
  }

  /** Adds the transformed Frank copula of Junker and May, which has upper tail dependence. */
  @Override
  public List<String> candidates(int dimension) {
    return List.of("frank(?)", "outer(frank(?), power(?))");
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new FrankGenerator(arguments.coefficient("theta"));
  }
}
