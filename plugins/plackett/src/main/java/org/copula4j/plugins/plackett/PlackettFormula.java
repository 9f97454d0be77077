package org.copula4j.plugins.plackett;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * Every formula is arranged as a sum of terms of one sign, so nothing cancels at any theta.
 *
 * @param inverted whether the odds ratio is 1 / theta, as it is after reflecting one variable
 */
record PlackettFormula(Coefficient theta, boolean inverted) implements CopulaFormula {
  /** Below this size of ln theta, Spearman's rho comes from its series. */
  private static final double NEAR_INDEPENDENCE = 0.05;

  @Override
  public int dimension() {
    return 2;
  }

  private Real ratio(Real any) {
    return inverted ? theta.in(any).reciprocal() : theta.in(any);
  }

  @Override
  public Real cdf(List<Real> point) {
    Real u = point.get(0);
    Real v = point.get(1);
    Real linear = belowAntidiagonal(u, v).plus(u.plus(v).times(ratio(u)));
    Real root = discriminant(u, v).sqrt();
    Real usual = u.times(v).times(ratio(u).times(2)).over(linear.plus(root));
    boolean isNegative = inverted ? theta.isAbove(1) : theta.isBelow(1);
    return isNegative
        ? linear.ifBelow(
            u.constant(0), root.minus(linear).over(ratio(u).complement().times(2)), usual)
        : usual;
  }

  @Override
  public Real partial(List<Real> point, List<Integer> axes) {
    if (axes.isEmpty()) {
      return cdf(point);
    }
    Real u = point.get(axes.get(0));
    Real v = point.get(1 - axes.get(0));
    Real square = discriminant(u, v);
    Real root = square.sqrt();
    if (axes.size() == 2) {
      Real concordant = u.times(v).plus(u.complement().times(v.complement()));
      Real discordant = u.times(v.complement()).plus(v.times(u.complement()));
      return concordant.plus(discordant.times(ratio(u))).times(ratio(u)).over(square.times(root));
    }
    Real lean = belowAntidiagonal(u, v).plus(u.minus(v).times(ratio(u)));
    Real small = v.times(v.complement()).times(ratio(u).times(4)).over(root.plus(lean));
    return lean.ifBelow(u.constant(0), root.minus(lean), small).over(root.times(2));
  }

  private Real discriminant(Real u, Real v) {
    Real spread = u.times(u.complement()).plus(v.times(v.complement()));
    return belowAntidiagonal(u, v)
        .pow(2)
        .plus(spread.times(ratio(u).times(2)))
        .plus(u.minus(v).times(ratio(u)).pow(2));
  }

  private static Real belowAntidiagonal(Real u, Real v) {
    return u.complement().minus(v);
  }

  /** The square root o of the odds of v solves falling o^2 + 2 pull o = rising. */
  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    Real u = given.get(0);
    Real rising = u.complement().plus(u.times(ratio(u)));
    Real falling = u.plus(u.complement().times(ratio(u)));
    Real pull =
        p.complement().minus(p).times(ratio(u).over(p.times(p.complement())).sqrt()).over(2);
    Real root = pull.pow(2).plus(rising.times(falling)).sqrt();
    Real odds =
        pull.ifBelow(u.constant(0), root.minus(pull).over(falling), rising.over(root.plus(pull)))
            .pow(2);
    return odds.over(odds.plus(1));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    double ratio = inverted ? 1 / theta.value() : theta.value();
    if (Math.max(ratio, 1 / ratio) > PlackettDraw.FARTHEST) {
      return Optional.empty();
    }
    Real u = noise.uniform();
    return Optional.of(List.of(u, u.call(new PlackettDraw(ratio), List.of(noise.uniform()))));
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return this;
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return Optional.of(variables.size() == 1 ? new PlackettFormula(theta, !inverted) : this);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved("the density is positive for every odds ratio (Plackett; Mardia)"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case SPEARMAN_RHO ->
          OptionalDouble.of(rho(StrictMath.log(theta.value())) * (inverted ? -1 : 1) + 0.0);
      case LOWER_TAIL, UPPER_TAIL, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }

  /** Returns (sinh L - L) / (cosh L - 1), for L = ln theta. */
  private static double rho(double log) {
    double square = log * log;
    if (Math.abs(log) < NEAR_INDEPENDENCE) {
      return log * (1.0 / 3 - square * (1.0 / 90 - square * (1.0 / 2520 - square / 75600)));
    }
    double half = StrictMath.sinh(log / 2);
    return 1 / StrictMath.tanh(log / 2) - log / (2 * half * half);
  }
}
