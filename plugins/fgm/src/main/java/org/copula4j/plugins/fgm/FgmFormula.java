package org.copula4j.plugins.fgm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

record FgmFormula(Coefficient theta) implements CopulaFormula {
  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Real cdf(List<Real> u) {
    return u.get(0)
        .times(u.get(1))
        .times(
            u.get(0).complement().times(u.get(1).complement()).times(theta.in(u.get(0))).plus(1));
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    return Optional.of(tilt(u.get(0)).times(u.get(1).times(2).complement()).log1p());
  }

  /** The conditional cdf is the quadratic v + tilt v (1 - v). */
  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    Real tilt = tilt(given.get(0));
    Real slope = tilt.plus(1);
    Real discriminant = slope.pow(2).times(p.complement()).plus(tilt.complement().pow(2).times(p));
    return p.times(2).over(slope.plus(discriminant.sqrt()));
  }

  private Real tilt(Real u) {
    return u.times(2).complement().times(theta.in(u));
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return this;
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return Optional.of(variables.size() == 1 ? new FgmFormula(theta.negate()) : this);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved("the density 1 + theta (1 - 2u)(1 - 2v) is not negative for |theta| <= 1"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double theta = this.theta.value();
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(2 * theta / 9);
      case SPEARMAN_RHO -> OptionalDouble.of(theta / 3);
      case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(0);
      case WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(theta == -1 ? -1.0 / 3 : 0);
      default -> OptionalDouble.empty();
    };
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {
    return Optional.of(new ClosedFamilyMember("one_minus_power(1)", 1, theta.value(), Fgm::of));
  }
}
