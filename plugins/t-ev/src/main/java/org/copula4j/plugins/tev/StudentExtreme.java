package org.copula4j.plugins.tev;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.IndependentPair;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;

/**
 * The extreme-value limit of t pairs: l(x, y) = x T(k ((x / y)<sup>1/df</sup> - rho)) + y T(k ((y /
 * x)<sup>1/df</sup> - rho)), where T is Student's cdf with df + 1 degrees of freedom and
 * k<sup>2</sup> = (df + 1) / (1 - rho<sup>2</sup>). It is independence at rho = -1, and comonotone
 * at 1.
 *
 * <p>S. Demarta and A. J. McNeil (2005), The t copula and related copulas, International
 * Statistical Review 73, 111-129.
 */
public final class StudentExtreme implements CopulaFamily {
  /** Returns the member with a correlation in [-1, 1] and any real df &gt; 0. */
  public static Term<Pickands> of(double rho, double df) {
    return Term.of(new StudentExtreme(), rho, df);
  }

  @Override
  public String name() {
    return "t_ev";
  }

  @Override
  public String description() {
    return "t-EV: the extreme-value limit of t pairs";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("rho", Interval.closed(-1, 1)).startingAt(0.7, 0.2, 0.95),
        Parameter.number("df", Interval.above(0)).startingAt(3.5, 4.5, 2.5));
  }

  @Override
  public Interval searchRange(Parameter parameter, int dimension) {
    return parameter.name().equals("rho") ? Interval.open(-1, 1) : parameter.range();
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
    Coefficient rho = arguments.coefficient("rho");
    if (rho.is(1)) {
      return new Comonotone();
    }
    return rho.is(-1)
        ? new IndependentPair()
        : new StudentExtremeFormula(rho, arguments.coefficient("df"));
  }

  private record Comonotone() implements Pickands {
    @Override
    public Real at(Real t) {
      return t.max(t.complement());
    }

    @Override
    public Optional<Validity> validity(int dimension) {
      return Optional.of(Validity.proved("max(t, 1 - t) gives the upper Frechet bound"));
    }
  }
}
