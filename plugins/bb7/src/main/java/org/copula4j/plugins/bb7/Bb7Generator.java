package org.copula4j.plugins.bb7;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.GammaFrailty;
import org.copula4j.plugins.support.PairQuantile;
import org.copula4j.plugins.support.SibuyaTransform;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb7Generator(Coefficient theta, Coefficient delta) implements Generator {

  @Override
  public Real phi(Real u) {
    Real joe = SibuyaTransform.phi(u, theta);
    return delta.is(0) ? joe : joe.times(delta.in(u)).expm1();
  }

  @Override
  public Real psi(Real t) {
    return SibuyaTransform.psi(delta.is(0) ? t : t.log1p().over(delta.in(t)), theta);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return PairQuantile.of(this, u, p);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    Real joe = noise.sibuya(1 / theta.value());
    return Optional.of(delta.value() == 0 ? joe : GammaFrailty.of(joe.over(delta.value()), noise));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case LOWER_TAIL -> OptionalDouble.of(StrictMath.pow(2, -1 / delta.value()));
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / theta.value()));
      case WEAK_LOWER_TAIL -> OptionalDouble.of(delta.value() > 0 ? 1 : 0);
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta.value() > 1 ? 1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
