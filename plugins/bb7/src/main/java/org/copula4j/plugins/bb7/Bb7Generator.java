package org.copula4j.plugins.bb7;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.GammaFrailty;
import org.copula4j.plugins.support.SibuyaTransform;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb7Generator(double theta, double delta) implements Generator {

  @Override
  public Real phi(Real u) {
    Real joe = SibuyaTransform.phi(u, theta);
    return delta == 0 ? joe : joe.times(delta).expm1();
  }

  @Override
  public Real psi(Real t) {
    return SibuyaTransform.psi(delta == 0 ? t : t.log1p().over(delta), theta);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    Real joe = noise.sibuya(1 / theta);
    return Optional.of(delta == 0 ? joe : GammaFrailty.of(joe.over(delta), noise));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case LOWER_TAIL -> OptionalDouble.of(StrictMath.pow(2, -1 / delta));
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / theta));
      case WEAK_LOWER_TAIL -> OptionalDouble.of(delta > 0 ? 1 : 0);
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta > 1 ? 1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
