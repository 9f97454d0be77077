package org.copula4j.plugins.galambos;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Galambos's extreme-value family, or the negative logistic model: l(x, y) = x + y -
 * (x<sup>-delta</sup> + y<sup>-delta</sup>)<sup>-1/delta</sup>, for delta &ge; 0; 0 is
 * independence. In more dimensions, l is the alternating sum of such terms over all subsets of the
 * variables.
 *
 * <p>J. Galambos (1975), Order statistics of samples from multivariate distributions, Journal of
 * the American Statistical Association 70, 674-680.
 */
public final class Galambos implements CopulaFamily {
  /** Returns the member with parameter delta. */
  public static Term<CopulaFormula> of(double delta) {
    return Term.of(new Galambos(), delta);
  }

  @Override
  public String name() {
    return "galambos";
  }

  @Override
  public String description() {
    return "Galambos: an extreme-value copula in any dimension, with upper tail dependence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("delta", Interval.atLeast(0)).startingAt(0.8, 0.35, 2.5));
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
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return GalambosFormula.of(arguments.coefficient("delta"), arguments.dimension());
  }
}
