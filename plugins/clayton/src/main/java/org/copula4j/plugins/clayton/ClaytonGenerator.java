package org.copula4j.plugins.clayton;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record ClaytonGenerator(double theta) implements Nestable {
  static double leastTheta(int dimension) {
    return -1.0 / (dimension - 1);
  }

  @Override
  public Real phi(Real u) {
    return theta == 0 ? u.log().negate() : u.log().times(-theta).expm1().over(theta);
  }

  @Override
  public Real psi(Real t) {
    if (theta == -1) {
      return t.complement();
    }
    return (theta == 0 ? t.negate() : t.times(theta).log1p().over(-theta)).exp();
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.CLAYTON, theta, 1);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return theta >= 0;
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    String condition = "theta >= -1/(d - 1) (McNeil and Neslehova)";
    if (theta >= leastTheta(dimension)) {
      return Optional.of(
          Validity.proved("Clayton's inverse generator is d-monotone for " + condition));
    }
    int largest = dimension - 1;
    while (theta < leastTheta(largest)) {
      largest--;
    }
    return Optional.of(
        Validity.refuted(
            "Clayton's family needs " + condition + "; its largest valid dimension is " + largest));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(theta == leastTheta(dimension) ? 1 : 0);
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    if (theta == 0) {
      return Optional.of(t.negate());
    } else if (theta == -1 || (order > 1 && theta <= leastTheta(order))) {
      return Optional.empty();
    }
    Real step = t.constant(theta);
    Real sum = t.constant(0);
    for (int k = 1; k < order; k++) {
      sum = sum.plus(step.times(k).log1p());
    }
    return Optional.of(sum.minus(t.times(theta).log1p().times(step.reciprocal().plus(order))));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    if (theta < 0) {
      return Optional.empty();
    }
    Real logs = Real.sum(u.stream().map(Real::log).toList());
    return logDerivative(Real.sum(u.stream().map(this::phi).toList()), u.size())
        .map(log -> log.minus(logs.times(logs.constant(theta).plus(1))));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    if (theta < 0) {
      return Optional.empty();
    }
    return Optional.of(theta < 1e-300 ? noise.constant(1) : noise.gamma(1 / theta).times(theta));
  }

  /** For a pair, the conditional cdf inverts in closed form. */
  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    if (dimension > 2 || theta == 0) {
      return Optional.empty();
    }
    Real u = noise.uniform();
    if (theta == -1) {
      return Optional.of(List.of(u, u.complement()));
    }
    Real excess = noise.exponential().times(theta / (1 + theta)).expm1();
    return Optional.of(List.of(u, psi(u.pow(-theta).times(excess).over(theta))));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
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
