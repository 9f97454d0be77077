package org.copula4j.plugins.marshallolkin;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.plugins.support.IndependentPair;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Term;

/**
 * The pair with a common shock: C(u, v) = min(u<sup>1 - alpha</sup> v, u v<sup>1 - beta</sup>), for
 * alpha and beta in [0, 1]. It is an extreme-value copula with singular mass on the curve
 * u<sup>alpha</sup> = v<sup>beta</sup>, so it has no likelihood.
 *
 * <p>A. W. Marshall and I. Olkin (1967), A multivariate exponential distribution, Journal of the
 * American Statistical Association 62, 30-44.
 */
public final class MarshallOlkin implements CopulaFamily {
  /** Returns a member; alpha belongs to the first variable. */
  public static Term<Pickands> of(double alpha, double beta) {
    return Term.of(new MarshallOlkin(), alpha, beta);
  }

  @Override
  public String name() {
    return "marshall_olkin";
  }

  @Override
  public String description() {
    return "Marshall-Olkin: an extreme-value pair with a common shock, and so a singular part";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("alpha", Interval.closed(0, 1)).startingAt(0.6, 0.25, 0.9),
        Parameter.number("beta", Interval.closed(0, 1)).startingAt(0.6, 0.25, 0.9));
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
    Coefficient alpha = arguments.coefficient("alpha");
    Coefficient beta = arguments.coefficient("beta");
    return alpha.is(0) || beta.is(0)
        ? new IndependentPair()
        : new MarshallOlkinFormula(alpha, beta);
  }
}
