package org.copula4j.plugins.amh;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record AliMikhailHaqGenerator(double theta) implements Nestable {
  @Override
  public Real phi(Real u) {
    Real odds = u.complement().over(u);
    return theta == 1 ? odds : odds.times(gap(u)).log1p();
  }

  @Override
  public Real psi(Real t) {
    if (theta > 0 && theta < 1) {
      // In powers of e^-t, no term of the Taylor series cancels.
      return t.negate().exp().over(t.negate().expm1().times(theta).over(gap(t)).complement());
    }
    return (theta == 1 ? t : t.expm1().over(gap(t))).plus(1).reciprocal();
  }

  private Real gap(Real any) {
    return any.constant(theta).complement();
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.ALI_MIKHAIL_HAQ, theta, 1);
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
    if (theta <= 0 || theta == 1) {
      return Optional.empty();
    }
    Real odds = t.constant(theta).over(t.expm1().plus(gap(t)));
    return Optional.of(
        PositivePolynomial.polylogarithm(order + 1).log(odds).plus(gap(t).over(theta).log()));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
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
            "one_minus_power(1)", -1, -theta, other -> AliMikhailHaq.of(-other)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(tau());
      case LOWER_TAIL -> OptionalDouble.of(theta == 1 ? 0.5 : 0);
      case UPPER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }

  private double tau() {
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
