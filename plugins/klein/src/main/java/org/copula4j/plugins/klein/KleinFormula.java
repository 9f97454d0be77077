package org.copula4j.plugins.klein;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.Argument;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;
import org.copula4j.spi.Shape;
import org.copula4j.spi.Term;

record KleinFormula(Shape shape, Coefficient gamma, Coefficient theta, Argument shapeCall)
    implements CopulaFormula {
  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Real cdf(List<Real> u) {
    Real z = shape.apply(u.get(0)).times(shape.apply(u.get(1))).times(theta.in(u.get(0)));
    return u.get(0).times(u.get(1)).times(factor(z));
  }

  private Real factor(Real z) {
    if (gamma.is(0) || gamma.is(1)) {
      return gamma.is(0) ? z.exp() : z.plus(1);
    }
    Real factor = z.log1p().over(gamma.in(z)).exp();
    if (gamma.isBelow(0)
        || (shape instanceof BoundedShape bounded
            && theta.isAbove(-1 / (bounded.size() * bounded.size())))) {
      return factor;
    }
    // A flat shape can keep the base at 0 over a whole square, where its logarithm has no slope.
    Real zero = z.constant(0);
    return zero.ifBelow(z.plus(1).abs(), factor, zero);
  }

  /** Returns theta s(0)^2 or a bound on it, if that is known, and else NaN. */
  private double corner() {
    return shape instanceof BoundedShape bounded
        ? theta.value() * bounded.size() * bounded.size()
        : Double.NaN;
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return this;
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    if (theta.value() == 0) {
      return Optional.of(Validity.proved("theta = 0 is independence"));
    }
    return shape instanceof BoundedShape bounded
        ? bounded.validity(gamma.value(), theta.value())
        : Optional.empty();
  }

  /**
   * A kink in s makes the density jump along a line u = c, but a uniform margin leaves that no
   * mass.
   */
  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    if (theta.value() == 0) {
      return switch (measure) {
        case KENDALL_TAU, SPEARMAN_RHO, LOWER_TAIL, UPPER_TAIL, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL ->
            OptionalDouble.of(0);
        default -> OptionalDouble.empty();
      };
    }
    if (!(shape instanceof BoundedShape)) {
      return OptionalDouble.empty();
    }
    // Unless 1 + theta s(0)^2 vanishes or has no bound, C(u, u) is of the order of u^2.
    boolean regular = Double.isFinite(corner()) && (corner() > -1 || gamma.value() == 0);
    boolean lower = measure == Measure.LOWER_TAIL || measure == Measure.WEAK_LOWER_TAIL;
    return measure == Measure.UPPER_TAIL || (lower && regular)
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {

    return Optional.of(
        new ClosedFamilyMember(
            shapeCall.toString(),
            gamma.value(),
            theta.value(),
            other -> Term.of(new Klein(), shapeCall, gamma.value(), other)));
  }
}
