package org.copula4j.plugins.comonotone;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** The upper Fr&eacute;chet bound M(u) = min u: all variables are equal. */
public final class Comonotone implements CopulaFamily {
  /** Returns the model. */
  public static Term<CopulaFormula> of() {
    return Term.of(new Comonotone());
  }

  @Override
  public String name() {
    return "comonotone";
  }

  @Override
  public String description() {
    return "The upper Frechet bound M: perfect positive dependence";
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
    return new ComonotoneFormula(arguments.dimension());
  }
}
