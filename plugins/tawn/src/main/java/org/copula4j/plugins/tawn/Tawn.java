package org.copula4j.plugins.tawn;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.plugins.support.IndependentPair;
import org.copula4j.plugins.support.Logistic;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Term;

/**
 * Tawn's asymmetric logistic family of extreme-value pairs: l(x, y) = (1 - psi1) x + (1 - psi2) y +
 * ((psi1 x)<sup>theta</sup> + (psi2 y)<sup>theta</sup>)<sup>1/theta</sup>, for psi1 and psi2 in [0,
 * 1] and theta &ge; 1. With both at 1 it is Gumbel's copula.
 *
 * <p>J. A. Tawn (1988), Bivariate extreme value theory: models and estimation, Biometrika 75,
 * 397-415.
 */
public final class Tawn implements CopulaFamily {
  /** Returns a member; psi1 belongs to the first variable. */
  public static Term<Pickands> of(double psi1, double psi2, double theta) {
    return Term.of(new Tawn(), psi1, psi2, theta);
  }

  @Override
  public String name() {
    return "tawn";
  }

  @Override
  public String description() {
    return "Tawn: an asymmetric extreme-value pair; Gumbel at psi1 = psi2 = 1";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("psi1", Interval.closed(0, 1)).startingAt(0.9, 0.45),
        Parameter.number("psi2", Interval.closed(0, 1)).startingAt(0.9, 0.45),
        Parameter.number("theta", Interval.atLeast(1)).startingAt(1.6, 3.5));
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
    Coefficient psi1 = arguments.coefficient("psi1");
    Coefficient psi2 = arguments.coefficient("psi2");
    Coefficient theta = arguments.coefficient("theta");
    return psi1.is(0) || psi2.is(0) || theta.is(1)
        ? new IndependentPair()
        : new TawnFormula(psi1, psi2, new Logistic(theta));
  }
}
