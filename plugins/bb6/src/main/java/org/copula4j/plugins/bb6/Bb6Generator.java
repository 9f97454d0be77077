package org.copula4j.plugins.bb6;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.SibuyaTransform;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb6Generator(double theta, double delta) implements Nestable {

  @Override
  public Real phi(Real u) {
    return SibuyaTransform.phi(u, theta).pow(delta);
  }

  @Override
  public Real psi(Real t) {
    return SibuyaTransform.psi(t.root(delta), theta);
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.JOE, theta, delta);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return Optional.of(noise.sibuya(1 / theta).pow(delta).times(noise.positiveStable(1 / delta)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case LOWER_TAIL -> OptionalDouble.of(0);
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / (theta * delta)));
      case WEAK_LOWER_TAIL -> OptionalDouble.of(StrictMath.pow(2, 1 - 1 / delta) - 1);
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta * delta > 1 ? 1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
