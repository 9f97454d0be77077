package org.example.plugin;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;

/** Family 13 of table 4.1 in Nelsen's "An Introduction to Copulas". It states phi alone. */
public final class Nelsen13 implements CopulaFamily {
  @Override
  public String name() {
    return "nelsen13";
  }

  @Override
  public String description() {
    return "Nelsen's family 13: phi(u) = (1 - ln u)^theta - 1";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.above(0)));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Generator create(Arguments arguments) {
    Coefficient theta = arguments.coefficient("theta");
    return u -> u.log().negate().log1p().times(theta.in(u)).expm1();
  }
}
