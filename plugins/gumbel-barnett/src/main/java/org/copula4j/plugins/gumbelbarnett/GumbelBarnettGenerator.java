package org.copula4j.plugins.gumbelbarnett;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

record GumbelBarnettGenerator(Coefficient theta) implements Generator {
  @Override
  public Real phi(Real u) {
    return theta.is(0) ? u.log().negate() : u.log().times(theta.in(u).negate()).log1p();
  }

  @Override
  public Real psi(Real t) {
    return (theta.is(0) ? t : t.expm1().over(theta.in(t))).negate().exp();
  }

  /**
   * With y = -ln v, solves y (1 - theta ln u) - ln(1 + theta y) = -ln p, in units of a close guess.
   */
  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    if (theta.is(0)) {
      return Optional.of(p);
    }
    Real depth = p.log().negate();
    Real rate = u.log().times(theta.in(u)).complement();
    Real guess = depth.over(rate.minus(theta.in(u).over(depth.sqrt().plus(1))));
    Real factor =
        depth.solveIncreasing(
            r -> r.times(guess).times(rate).minus(r.times(guess).times(theta.in(u)).log1p()),
            Double.POSITIVE_INFINITY);
    return Optional.of(factor.times(guess).negate().exp());
  }

  @Override
  public boolean isCompletelyMonotone() {
    return theta.is(0);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return dimension == 2 && theta.isAbove(0)
        ? Optional.of(Validity.proved("the generator is convex"))
        : Generator.super.validity(dimension);
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {
    return Optional.of(
        new ClosedFamilyMember("logarithm", 0, -theta.value(), other -> GumbelBarnett.of(-other)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(0);
      case WEAK_LOWER_TAIL -> OptionalDouble.of(theta.value() > 0 ? -1 : 0);
      default -> OptionalDouble.empty();
    };
  }
}
