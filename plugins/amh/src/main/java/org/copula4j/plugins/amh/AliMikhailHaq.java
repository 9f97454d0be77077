package org.copula4j.plugins.amh;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * The Ali-Mikhail-Haq family: phi(u) = ln((1 - theta (1 - u)) / u), for theta in [-1, 1]. Theta = 0
 * is independence. Theta = 1 is the limit, Clayton's copula at 1, with phi(u) = 1 / u - 1.
 */
public final class AliMikhailHaq implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<Generator> of(double theta) {
    return Term.of(new AliMikhailHaq(), theta);
  }

  @Override
  public String name() {
    return "amh";
  }

  @Override
  public String description() {
    return "Ali-Mikhail-Haq: weak dependence of either sign";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.closed(-1, 1)).startingAt(0.5, -0.5, 0.95));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new AliMikhailHaqGenerator(arguments.coefficient("theta"));
  }
}
