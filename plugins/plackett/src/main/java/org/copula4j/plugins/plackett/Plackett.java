package org.copula4j.plugins.plackett;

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
 * Plackett's family of pairs, in which every split into four quadrants has the odds ratio theta
 * &gt; 0: C (1 - u - v + C) = theta (u - C)(v - C). Theta = 1 is independence, and the limits are
 * the two Frechet bounds. Neither tail is dependent.
 *
 * <p>R. L. Plackett (1965), A class of bivariate distributions, Journal of the American Statistical
 * Association 60, 516-522.
 */
public final class Plackett implements CopulaFamily {
  /** Returns the member with odds ratio theta. */
  public static Term<CopulaFormula> of(double theta) {
    return Term.of(new Plackett(), theta);
  }

  @Override
  public String name() {
    return "plackett";
  }

  @Override
  public String description() {
    return "Plackett: a pair with a constant odds ratio; either sign, and no tail dependence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("theta", Interval.above(0)).startingAt(4, 0.25, 30, 0.03));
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
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new PlackettFormula(arguments.coefficient("theta"), /* inverted= */ false);
  }
}
