package org.copula4j.plugins.bb1;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PairQuantile;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.plugins.support.PositivePolynomial.Factor;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record Bb1Generator(Coefficient theta, Coefficient delta) implements Nestable {

  @Override
  public Real phi(Real u) {
    return clayton(u).pow(delta.in(u));
  }

  @Override
  public Real psi(Real t) {
    return logClaytonInverse(t.root(delta.in(t))).exp();
  }

  private Real clayton(Real u) {
    return theta.is(0)
        ? u.log().negate()
        : u.log().times(theta.in(u).negate()).expm1().over(theta.in(u));
  }

  private Real logClaytonInverse(Real x) {
    return theta.is(0) ? x.negate() : x.times(theta.in(x)).log1p().over(theta.in(x).negate());
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.CLAYTON, theta.value(), delta.value());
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
    Real x = t.root(delta.in(t));
    Real polynomial =
        PositivePolynomial.of(
                order,
                new Factor((k, j) -> k - j, (k, j) -> k, delta, 1),
                new Factor((k, j) -> 1, (k, j) -> j - 1, theta, 0),
                delta)
            .log(x.over(x.times(theta.in(t)).plus(1)));
    return Optional.of(
        polynomial.plus(logClaytonInverse(x)).minus(t.log().times(order)).minus(delta.in(t).log()));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    if (u.size() > 2) {
      return Optional.empty();
    }
    Real one = u.get(0).constant(1);
    Real excess = one.times(delta.in(u.get(0))).minus(1);
    Real steepness = one.plus(theta.in(u.get(0)));
    List<Real> logs = u.stream().map(value -> clayton(value).log()).toList();
    Real logSum =
        Real.sum(logs.stream().map(log -> log.times(delta.in(u.get(0))).exp()).toList()).log();
    Real x = logSum.over(delta.in(u.get(0))).exp();
    Real y = x.over(x.times(theta.in(u.get(0))).plus(1));
    return Optional.of(
        y.times(y.times(steepness).plus(excess))
            .log()
            .plus(logClaytonInverse(x))
            .minus(logSum.times(2))
            .plus(Real.sum(logs).times(excess))
            .minus(Real.sum(u.stream().map(Real::log).toList()).times(steepness)));
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return PairQuantile.of(this, u, p);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    double theta = this.theta.value();
    Real gamma = theta < 1e-300 ? noise.constant(1) : noise.gamma(1 / theta).times(theta);
    return Optional.of(gamma.pow(delta.value()).times(noise.positiveStable(1 / delta.value())));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double delta = this.delta.value();
    double theta = this.theta.value();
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
