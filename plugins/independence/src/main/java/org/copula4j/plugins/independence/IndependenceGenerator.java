package org.copula4j.plugins.independence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

record IndependenceGenerator() implements Generator {
  @Override
  public Real phi(Real u) {
    return u.log().negate();
  }

  @Override
  public Real psi(Real t) {
    return t.negate().exp();
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    return Optional.of(t.negate());
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    return Optional.of(u.get(0).constant(0));
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return Optional.of(p);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return Optional.of(noise.constant(1));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU, SPEARMAN_RHO, LOWER_TAIL, UPPER_TAIL, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL ->
          OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }

  @Override
  public Optional<Pickands> asPickands() {
    return Optional.of(t -> t.constant(1));
  }
}
