package org.copula4j.plugins.independence;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** The independence copula: the product of the coordinates, with phi(u) = -ln u. */
public final class Independence implements CopulaFamily {
  /** Returns the model. */
  public static Term<Generator> of() {
    return Term.of(new Independence());
  }

  @Override
  public String name() {
    return "independence";
  }

  @Override
  public String description() {
    return "Independent variables";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new IndependenceGenerator();
  }
}
