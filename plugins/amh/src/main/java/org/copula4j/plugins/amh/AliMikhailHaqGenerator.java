package org.copula4j.plugins.amh;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record AliMikhailHaqGenerator(Coefficient theta) implements Nestable {
  @Override
  public Real phi(Real u) {
    Real odds = u.complement().over(u);
    return theta.is(1) ? odds : odds.times(gap(u)).log1p();
  }

  @Override
  public Real psi(Real t) {
    if (theta.isAbove(0) && theta.isBelow(1)) {
      // In powers of e^-t, no term of the Taylor series cancels.
      return t.negate().exp().over(t.negate().expm1().times(theta.in(t)).over(gap(t)).complement());
    }
    return (theta.is(1) ? t : t.expm1().over(gap(t))).plus(1).reciprocal();
  }

  private Real gap(Real any) {
    return theta.in(any).complement();
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.ALI_MIKHAIL_HAQ, theta.value(), 1);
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
    if (!theta.isAbove(0) || theta.is(1)) {
      return Optional.empty();
    }
    PositivePolynomial polynomial = PositivePolynomial.polylogarithm(order + 1);
    return Optional.of(
        PositivePolynomial.withLinearTail(
                t, order, s -> polynomial.log(theta.in(t).over(s.expm1().plus(gap(t)))))
            .plus(gap(t).over(theta.in(t)).log()));
  }

  /** The conditional cdf is a quotient of quadratics in v. */
  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    Real tilt = u.times(theta.in(u));
    Real base = gap(u).plus(tilt);
    Real weight = p.times(base).times(2);
    Real linear = gap(u).minus(weight.times(u.complement()).times(theta.in(u)));
    Real discriminant = gap(u).pow(2).plus(weight.times(tilt).times(2));
    return Optional.of(weight.times(base).over(linear.plus(discriminant.sqrt())));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    double theta = this.theta.value();
    if (theta <= 0) {
      return theta == 0 ? Optional.of(noise.constant(1)) : Optional.empty();
    }
    return Optional.of(
        theta == 1 ? noise.exponential() : noise.geometric(noise.constant(theta).log().negate()));
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {
    return Optional.of(
        new ClosedFamilyMember(
            "one_minus_power(1)", -1, -theta.value(), other -> AliMikhailHaq.of(-other)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(tau());
      case LOWER_TAIL -> OptionalDouble.of(theta.value() == 1 ? 0.5 : 0);
      case UPPER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }

  private double tau() {
    double theta = this.theta.value();
    if (Math.abs(theta) > 0.5) {
      double log = theta == 1 ? 0 : (1 - theta) * (1 - theta) * StrictMath.log1p(-theta);
      return 1 - 2 * (theta + log) / (3 * theta * theta);
    }
    // The closed form cancels near independence; its series does not.
    double sum = 0;
    for (int k = 50; k >= 1; k--) {
      sum = theta * (sum + 1.0 / (k * (k + 1) * (k + 2)));
    }
    return 4 * sum / 3;
  }
}
