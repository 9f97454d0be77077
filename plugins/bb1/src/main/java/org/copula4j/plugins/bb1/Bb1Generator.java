package org.copula4j.plugins.bb1;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb1Generator(double theta, double delta) implements Nestable {

  @Override
  public Real phi(Real u) {
    return clayton(u).pow(delta);
  }

  @Override
  public Real psi(Real t) {
    return logClaytonInverse(t.root(delta)).exp();
  }

  private Real clayton(Real u) {
    return theta == 0 ? u.log().negate() : u.log().times(-theta).expm1().over(theta);
  }

  private Real logClaytonInverse(Real x) {
    return theta == 0 ? x.negate() : x.times(theta).log1p().over(-theta);
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.CLAYTON, theta, delta);
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  /**
   * With x = t^(1/delta), the derivative is psi(t) t^-k times a polynomial in x / (1 + theta x).
   */
  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    Real x = t.root(delta);
    double gap = (delta - 1) / delta;
    Real polynomial =
        PositivePolynomial.of(
                order, (k, j) -> k - j + j * gap, (k, j) -> (1 + theta * (j - 1)) / delta)
            .log(x.over(x.times(theta).plus(1)));
    return Optional.of(
        polynomial
            .plus(logClaytonInverse(x))
            .minus(t.log().times(order))
            .minus(t.constant(delta).log()));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    if (u.size() > 2) {
      return Optional.empty();
    }
    Real one = u.get(0).constant(1);
    Real excess = one.times(delta).minus(1);
    Real steepness = one.plus(theta);
    List<Real> logs = u.stream().map(value -> clayton(value).log()).toList();
    Real logSum = Real.sum(logs.stream().map(log -> log.times(delta).exp()).toList()).log();
    Real x = logSum.over(delta).exp();
    Real y = x.over(x.times(theta).plus(1));
    return Optional.of(
        y.times(y.times(steepness).plus(excess))
            .log()
            .plus(logClaytonInverse(x))
            .minus(logSum.times(2))
            .plus(Real.sum(logs).times(excess))
            .minus(Real.sum(u.stream().map(Real::log).toList()).times(steepness)));
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    Real gamma = theta < 1e-300 ? noise.constant(1) : noise.gamma(1 / theta).times(theta);
    return Optional.of(gamma.pow(delta).times(noise.positiveStable(1 / delta)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of((delta - 1 + theta / (theta + 2)) / delta);
      case LOWER_TAIL -> OptionalDouble.of(StrictMath.pow(2, -1 / (theta * delta)));
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / delta));
      case WEAK_LOWER_TAIL ->
          OptionalDouble.of(theta > 0 ? 1 : StrictMath.pow(2, 1 - 1 / delta) - 1);
      case WEAK_UPPER_TAIL -> OptionalDouble.of(delta > 1 ? 1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
