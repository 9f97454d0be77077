package org.copula4j.plugins.bb8;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.PairQuantile;
import org.copula4j.plugins.support.SibuyaTransform;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb8Generator(Coefficient theta, Coefficient delta) implements Generator {

  /** Joe's phi(delta u) - phi(delta), arranged so that it does not cancel near 1. */
  @Override
  public Real phi(Real u) {
    if (delta.is(1)) {
      return SibuyaTransform.phi(u, theta);
    }
    Real gain = u.complement().times(delta.in(u)).over(delta.in(u).complement()).log1p();
    Real odds = u.times(delta.in(u).negate()).log1p().times(theta.in(u).negate()).expm1();
    return gain.times(theta.in(u).negate()).expm1().negate().over(odds).log1p();
  }

  @Override
  public Real psi(Real t) {
    return SibuyaTransform.psi(shifted(t), theta).over(delta.in(t));
  }

  private Real shifted(Real t) {
    return delta.is(1) ? t : t.plus(SibuyaTransform.phi(delta.in(t), theta));
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    return Optional.of(
        SibuyaTransform.logDerivative(shifted(t), order, theta).minus(delta.in(t).log()));
  }

  /**
   * A tilted Sibuya law, drawn without rejection: it is geometric with the odds of failure B ((1 -
   * delta U)^-theta - 1), for a uniform U and B of the law Beta(1 - 1/theta, 1/theta).
   */
  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return PairQuantile.of(this, u, p);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    double theta = this.theta.value();
    if (theta == 1) {
      return Optional.of(noise.constant(1));
    }
    Real inverseBeta = noise.gamma(1 / theta).over(noise.gamma((theta - 1) / theta)).plus(1);
    Real odds = noise.uniform().times(-delta.value()).log1p().times(-theta).expm1();
    return Optional.of(noise.geometric(inverseBeta.over(odds).log1p()));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case LOWER_TAIL, WEAK_LOWER_TAIL -> OptionalDouble.of(0);
      case UPPER_TAIL ->
          OptionalDouble.of(delta.value() == 1 ? 2 - StrictMath.pow(2, 1 / theta.value()) : 0);
      case WEAK_UPPER_TAIL -> OptionalDouble.of(delta.value() == 1 && theta.value() > 1 ? 1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
