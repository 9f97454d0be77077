package org.copula4j.plugins.fgm;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * The Farlie-Gumbel-Morgenstern family of pairs: C(u, v) = uv (1 + theta (1 - u)(1 - v)), for theta
 * in [-1, 1]. Spearman's rho is theta / 3.
 */
public final class Fgm implements CopulaFamily {
  /** Returns the member with parameter theta. */
  public static Term<CopulaFormula> of(double theta) {
    return Term.of(new Fgm(), theta);
  }

  @Override
  public String name() {
    return "fgm";
  }

  @Override
  public String description() {
    return "Farlie-Gumbel-Morgenstern: weak dependence of either sign, for a pair";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.closed(-1, 1)).startingAt(0.5, -0.5));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return OptionalInt.of(2);
  }

  @Override
  public List<String> candidates(int dimension) {
    return dimension == 2 ? CopulaFamily.super.candidates(dimension) : List.of();
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new FgmFormula(arguments.coefficient("theta"));
  }
}
