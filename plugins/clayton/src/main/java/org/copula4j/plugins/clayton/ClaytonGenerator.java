package org.copula4j.plugins.clayton;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record ClaytonGenerator(Coefficient theta) implements Nestable {
  static double leastTheta(int dimension) {
    return -1.0 / (dimension - 1);
  }

  @Override
  public Real phi(Real u) {
    return theta.is(0)
        ? u.log().negate()
        : u.log().times(theta.in(u).negate()).expm1().over(theta.in(u));
  }

  @Override
  public Real psi(Real t) {
    if (theta.is(-1)) {
      return t.complement();
    }
    return (theta.is(0) ? t.negate() : t.times(theta.in(t)).log1p().over(theta.in(t).negate()))
        .exp();
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.CLAYTON, theta.value(), 1);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return !theta.isBelow(0);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    String condition = "theta >= -1/(d - 1) (McNeil and Neslehova)";
    if (!theta.isBelow(leastTheta(dimension))) {
      return Optional.of(
          Validity.proved("Clayton's inverse generator is d-monotone for " + condition));
    }
    int largest = dimension - 1;
    while (theta.isBelow(leastTheta(largest))) {
      largest--;
    }
    return Optional.of(
        Validity.refuted(
            "Clayton's family needs " + condition + "; its largest valid dimension is " + largest));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(theta.is(leastTheta(dimension)) ? 1 : 0);
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    if (theta.is(0)) {
      return Optional.of(t.negate());
    } else if (theta.is(-1) || (order > 1 && !theta.isAbove(leastTheta(order)))) {
      return Optional.empty();
    }
    Real step = theta.in(t);
    Real sum = t.constant(0);
    for (int k = 1; k < order; k++) {
      sum = sum.plus(step.times(k).log1p());
    }
    return Optional.of(
        sum.minus(t.times(theta.in(t)).log1p().times(step.reciprocal().plus(order))));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    if (theta.isBelow(0)) {
      return Optional.empty();
    }
    Real logs = Real.sum(u.stream().map(Real::log).toList());
    return logDerivative(Real.sum(u.stream().map(this::phi).toList()), u.size())
        .map(log -> log.minus(logs.times(theta.in(logs).plus(1))));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    double theta = this.theta.value();
    if (theta < 0) {
      return Optional.empty();
    }
    return Optional.of(theta < 1e-300 ? noise.constant(1) : noise.gamma(1 / theta).times(theta));
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    if (theta.is(0) || theta.is(-1)) {
      return Optional.of(theta.is(0) ? p : u.complement());
    }
    Real power = theta.in(u);
    Real excess = p.log().times(power.over(power.plus(1)).negate()).expm1();
    return Optional.of(psi(u.pow(power.negate()).times(excess).over(power)));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    if (dimension > 2 || theta.is(0)) {
      return Optional.empty();
    }
    Real u = noise.uniform();
    return conditionalQuantile(u, theta.is(-1) ? u : noise.uniform()).map(v -> List.of(u, v));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double theta = this.theta.value();
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(theta / (theta + 2));
      case LOWER_TAIL -> OptionalDouble.of(theta > 0 ? StrictMath.pow(2, -1 / theta) : 0);
      case UPPER_TAIL -> OptionalDouble.of(0);
      case WEAK_LOWER_TAIL -> OptionalDouble.of(Math.signum(theta));
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta == -1 ? -1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
