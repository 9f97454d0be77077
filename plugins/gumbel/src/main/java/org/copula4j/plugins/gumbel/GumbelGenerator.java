package org.copula4j.plugins.gumbel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.Lineage;
import org.copula4j.plugins.support.Logistic;
import org.copula4j.plugins.support.Nestable;
import org.copula4j.plugins.support.PairQuantile;
import org.copula4j.plugins.support.PositivePolynomial;
import org.copula4j.plugins.support.PositivePolynomial.Factor;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

record GumbelGenerator(Coefficient theta) implements Nestable {
  @Override
  public Real phi(Real u) {
    return u.log().negate().pow(theta.in(u));
  }

  @Override
  public Real psi(Real t) {
    return t.root(theta.in(t)).negate().exp();
  }

  @Override
  public Lineage lineage() {
    return new Lineage(Lineage.Base.INDEPENDENCE, 0, theta.value());
  }

  @Override
  public boolean isCompletelyMonotone() {
    return true;
  }

  /** With x = t^(1/theta), the derivative is e^-x t^-k times a polynomial in x. */
  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    if (theta.is(1)) {
      return Optional.of(t.negate());
    }
    Real x = t.root(theta.in(t));
    Real polynomial;
    if (order <= 2) {
      polynomial = (order == 1 ? x : x.times(x.plus(theta.in(t).minus(1))).over(theta.in(t))).log();
    } else {
      polynomial =
          PositivePolynomial.of(
                  order,
                  new Factor((k, j) -> k - j, (k, j) -> k, theta, 1),
                  Factor.whole((k, j) -> 1),
                  theta)
              .log(x);
    }
    return Optional.of(polynomial.minus(x).minus(t.log().times(order)).minus(theta.in(t).log()));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    List<Real> x = u.stream().map(value -> value.log().negate()).toList();
    Real parameter = theta.in(u.get(0));
    Real slopes =
        Real.sum(x.stream().map(Real::log).toList())
            .times(parameter.minus(1))
            .plus(Real.sum(x))
            .plus(parameter.log().times(u.size()));
    return logDerivative(Real.sum(u.stream().map(this::phi).toList()), u.size()).map(slopes::plus);
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return PairQuantile.of(this, u, p);
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return Optional.of(noise.positiveStable(1 / theta.value()));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double theta = this.theta.value();
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of((theta - 1) / theta);
      case LOWER_TAIL -> OptionalDouble.of(0);
      case UPPER_TAIL -> OptionalDouble.of(2 - StrictMath.pow(2, 1 / theta));
      case WEAK_UPPER_TAIL -> OptionalDouble.of(theta > 1 ? 1 : 0);
      case WEAK_LOWER_TAIL -> OptionalDouble.of(StrictMath.pow(2, 1 - 1 / theta) - 1);
      default -> OptionalDouble.empty();
    };
  }

  @Override
  public Optional<Pickands> asPickands() {
    return Optional.of(new Logistic(theta));
  }
}
