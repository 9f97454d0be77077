package org.copula4j.plugins.klein;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;
import org.copula4j.spi.Shape;

record KleinFormula(Shape shape, ClosedFamilyMember member) implements CopulaFormula {
  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Real cdf(List<Real> u) {
    Real z = shape.apply(u.get(0)).times(shape.apply(u.get(1))).times(member.theta());
    return u.get(0).times(u.get(1)).times(factor(z));
  }

  private Real factor(Real z) {
    double gamma = member.gamma();
    if (gamma == 0 || gamma == 1) {
      return gamma == 0 ? z.exp() : z.plus(1);
    }
    Real factor = z.log1p().over(gamma).exp();
    if (gamma < 0 || corner() > -1) {
      return factor;
    }
    // A flat shape can keep the base at 0 over a whole square, where its logarithm has no slope.
    Real zero = z.constant(0);
    return zero.ifBelow(z.plus(1).abs(), factor, zero);
  }

  /** Returns theta s(0)^2 or a bound on it, if that is known, and else NaN. */
  private double corner() {
    return shape instanceof BoundedShape bounded
        ? member.theta() * bounded.size() * bounded.size()
        : Double.NaN;
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return this;
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    if (member.theta() == 0) {
      return Optional.of(Validity.proved("theta = 0 is independence"));
    }
    return shape instanceof BoundedShape bounded
        ? bounded.validity(member.gamma(), member.theta())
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
    if (member.theta() == 0) {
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
    boolean regular = Double.isFinite(corner()) && (corner() > -1 || member.gamma() == 0);
    boolean lower = measure == Measure.LOWER_TAIL || measure == Measure.WEAK_LOWER_TAIL;
    return measure == Measure.UPPER_TAIL || (lower && regular)
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {
    return Optional.of(member);
  }
}
