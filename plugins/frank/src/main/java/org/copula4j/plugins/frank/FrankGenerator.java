package org.copula4j.plugins.frank;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record FrankGenerator(double theta) implements Nestable {
  /** Below this, the short form of a pair's density would cancel. */
  private static final double WEAK = 0.25;

  /** Arranged so that nothing cancels at either end, for either sign of theta. */
  @Override
  public Real phi(Real u) {
    if (theta == 0) {
      return u.log().negate();
    }
    Real above = u.complement().times(-theta).expm1();
    Real below = u.times(theta).expm1();
    return above.negate().over(below).log1p();
  }

  @Override
  public Real psi(Real t) {
    if (theta == 0) {
      return t.negate().exp();
    }
    return theta > 0
        ? shifted(t).log1mexp().over(-theta)
        : t.negate().exp().times(t.constant(-theta).expm1()).log1p().over(-theta);
  }

  private Real shifted(Real t) {
    return t.minus(t.constant(theta).log1mexp());
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.FRANK, theta, 1);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return theta >= 0;
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return dimension == 2 && theta < 0
        ? Optional.of(Validity.proved("the generator is convex"))
        : Nestable.super.validity(dimension);
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    return theta > 0
        ? Optional.of(
            PositivePolynomial.polylogarithm(order)
                .log(shifted(t).expm1().reciprocal())
                .minus(t.constant(theta).log()))
        : Optional.empty();
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    if (u.size() == 2 && Math.abs(theta) >= WEAK) {
      return Optional.of(pairLogDensity(u.get(0), theta > 0 ? u.get(1) : u.get(1).complement()));
    } else if (theta <= 0) {
      return Optional.empty();
    }
    Real parameter = u.get(0).constant(theta);
    Real logs = Real.sum(u.stream().map(value -> value.times(theta).log1mexp()).toList());
    Real slopes = parameter.log().times(u.size()).minus(Real.sum(u).times(theta)).minus(logs);
    return logDerivative(parameter.log1mexp().times(u.size()).minus(logs), u.size())
        .map(slopes::plus);
  }

  private Real pairLogDensity(Real u, Real v) {
    Real size = u.constant(Math.abs(theta));
    Real a = u.times(size).negate().exp();
    Real b = v.times(size).negate().exp();
    Real denominator = a.times(b.complement()).plus(b.minus(size.negate().exp()));
    return size.log()
        .plus(size.log1mexp())
        .minus(u.plus(v).times(size))
        .minus(denominator.log().times(2));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return theta < 0
        ? Optional.empty()
        : Optional.of(theta == 0 ? noise.constant(1) : noise.logarithmic(theta));
  }

  /** For a pair, the conditional cdf inverts in closed form; a negative theta mirrors u. */
  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    if (dimension > 2 || theta == 0) {
      return Optional.empty();
    }
    Real decay = noise.constant(-Math.abs(theta));
    Real u = noise.uniform();
    Real p = noise.uniform();
    Real denominator = p.times(decay.exp()).plus(p.complement().times(u.times(decay).exp()));
    Real v = p.times(decay.expm1().negate()).over(denominator).log1p().over(Math.abs(theta));
    return Optional.of(List.of(theta > 0 ? u : u.complement(), v));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(4 * Debye.excess(1, theta));
      case SPEARMAN_RHO ->
          OptionalDouble.of(12 * (Debye.excess(2, theta) - Debye.excess(1, theta)));
      case LOWER_TAIL, UPPER_TAIL, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }
}
