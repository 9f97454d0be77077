package org.copula4j.plugins.joe;

import java.util.List;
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

record JoeGenerator(Coefficient theta) implements Nestable {
  @Override
  public Real phi(Real u) {
    return SibuyaTransform.phi(u, theta);
  }

  @Override
  public Real psi(Real t) {
    return SibuyaTransform.psi(t, theta);
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.JOE, theta.value(), 1);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    return Optional.of(SibuyaTransform.logDerivative(t, order, theta));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    Real parameter = theta.in(u.get(0));
    List<Real> logs = u.stream().map(value -> value.negate().log1p()).toList();
    Real slopes = Real.sum(logs).times(parameter.minus(1));
    if (u.size() == 2 && theta.isAbove(1)) {
      Real a = logs.get(0).times(theta.in(u.get(0))).exp();
      Real union = a.plus(logs.get(1).times(theta.in(u.get(0))).exp().times(a.complement()));
      return Optional.of(
          slopes
              .plus(union.log().times(parameter.reciprocal().minus(2)))
              .plus(union.plus(parameter.minus(1)).log()));
    }
    Real t = Real.sum(u.stream().map(this::phi).toList());
    return logDerivative(t, u.size())
        .map(slopes.plus(t).plus(parameter.log().times(u.size()))::plus);
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return PairQuantile.of(this, u, p);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return Optional.of(noise.sibuya(1 / theta.value()));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double theta = this.theta.value();
    return switch (measure) {
      case KENDALL_TAU -> theta == 1 ? OptionalDouble.of(0) : OptionalDouble.empty();
      case LOWER_TAIL -> OptionalDouble.of(0);
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / theta));
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta > 1 ? 1 : 0);
      case WEAK_LOWER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }
}
