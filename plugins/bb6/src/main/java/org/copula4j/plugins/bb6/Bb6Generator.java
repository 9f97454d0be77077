package org.copula4j.plugins.bb6;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PairQuantile;
import org.copula4j.plugins.support.SibuyaTransform;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb6Generator(Coefficient theta, Coefficient delta) implements Nestable {

  @Override
  public Real phi(Real u) {
    return SibuyaTransform.phi(u, theta).pow(delta.in(u));
  }

  @Override
  public Real psi(Real t) {
    return SibuyaTransform.psi(t.root(delta.in(t)), theta);
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.JOE, theta.value(), delta.value());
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
    return Optional.of(
        noise
            .sibuya(1 / theta.value())
            .pow(delta.value())
            .times(noise.positiveStable(1 / delta.value())));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double delta = this.delta.value();
    return switch (measure) {
      case LOWER_TAIL -> OptionalDouble.of(0);
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / (theta.value() * delta)));
      case WEAK_LOWER_TAIL -> OptionalDouble.of(StrictMath.pow(2, 1 - 1 / delta) - 1);
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta.value() * delta > 1 ? 1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
