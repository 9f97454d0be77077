package org.copula4j.plugins.frank;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record FrankGenerator(Coefficient theta) implements Nestable {
  /** Below this, the short form of a pair's density would cancel. */
  private static final double WEAK = 0.25;

  /** Arranged so that nothing cancels at either end, for either sign of theta. */
  @Override
  public Real phi(Real u) {
    if (theta.is(0)) {
      return u.log().negate();
    }
    Real above = u.complement().times(theta.in(u).negate()).expm1();
    Real below = u.times(theta.in(u)).expm1();
    return above.negate().over(below).log1p();
  }

  @Override
  public Real psi(Real t) {
    if (theta.is(0)) {
      return t.negate().exp();
    }
    return theta.isAbove(0)
        ? shifted(t).log1mexp().over(theta.in(t).negate())
        : t.negate().exp().times(theta.in(t).negate().expm1()).log1p().over(theta.in(t).negate());
  }

  private Real shifted(Real t) {
    return t.minus(theta.in(t).log1mexp());
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.FRANK, theta.value(), 1);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return !theta.isBelow(0);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return dimension == 2 && theta.isBelow(0)
        ? Optional.of(Validity.proved("the generator is convex"))
        : Nestable.super.validity(dimension);
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    return theta.isAbove(0)
        ? Optional.of(
            PositivePolynomial.withLinearTail(
                    shifted(t),
                    order,
                    s -> PositivePolynomial.polylogarithm(order).log(s.expm1().reciprocal()))
                .minus(theta.in(t).log()))
        : Optional.empty();
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    if (u.size() == 2 && (theta.isAbove(WEAK) || theta.isBelow(-WEAK))) {
      return Optional.of(pairLogDensity(u.get(0), mirrored(u.get(1))));
    } else if (!theta.isAbove(0)) {
      return Optional.empty();
    }
    Real parameter = theta.in(u.get(0));
    Real logs =
        Real.sum(u.stream().map(value -> value.times(theta.in(u.get(0))).log1mexp()).toList());
    Real slopes =
        parameter.log().times(u.size()).minus(Real.sum(u).times(theta.in(u.get(0)))).minus(logs);
    return logDerivative(parameter.log1mexp().times(u.size()).minus(logs), u.size())
        .map(slopes::plus);
  }

  private Real pairLogDensity(Real u, Real v) {
    Real size = size(u);
    Real down = u.times(size).negate();
    Real up = v.times(size);
    Real mass = size.negate().expm1().negate();
    // The constant factor goes inside the logarithm, where it costs no pass over the rows.
    Real scale = size.times(mass).sqrt().reciprocal();
    Real denominator =
        down.exp()
            .times(scale)
            .minus(size.negate().exp().times(scale))
            .times(up.expm1())
            .plus(mass.times(scale));
    return down.plus(up).minus(denominator.log().times(2));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    double theta = this.theta.value();
    return theta < 0
        ? Optional.empty()
        : Optional.of(theta == 0 ? noise.constant(1) : noise.logarithmic(theta));
  }

  /** A negative theta mirrors u. */
  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return Optional.of(theta.is(0) ? p : positiveQuantile(mirrored(u), p));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    if (dimension > 2 || theta.is(0)) {
      return Optional.empty();
    }
    Real u = noise.uniform();
    return Optional.of(List.of(mirrored(u), positiveQuantile(u, noise.uniform())));
  }

  private Real positiveQuantile(Real u, Real p) {
    Real decay = size(u).negate();
    Real denominator = p.times(decay.exp()).plus(p.complement().times(u.times(decay).exp()));
    return p.times(decay.expm1().negate()).over(denominator).log1p().over(size(u));
  }

  private Real mirrored(Real u) {
    return theta.isAbove(0) ? u : u.complement();
  }

  private Real size(Real any) {
    return (theta.isAbove(0) ? theta : theta.negate()).in(any);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double theta = this.theta.value();
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(4 * Debye.excess(1, theta));
      case SPEARMAN_RHO ->
          OptionalDouble.of(12 * (Debye.excess(2, theta) - Debye.excess(1, theta)));
      case LOWER_TAIL, UPPER_TAIL, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }
}
