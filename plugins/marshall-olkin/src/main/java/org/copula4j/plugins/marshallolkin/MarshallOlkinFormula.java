package org.copula4j.plugins.marshallolkin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.Shocks;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The function l(x, y) = x + y - min(alpha x, beta y), for positive alpha and beta. */
record MarshallOlkinFormula(Coefficient alpha, Coefficient beta) implements Pickands {
  @Override
  public Real at(Real t) {
    return stableTail(t.complement(), t);
  }

  @Override
  public Real stableTail(Real x, Real y) {
    return x.plus(y).minus(x.times(alpha.in(x)).min(y.times(beta.in(x))));
  }

  /** On the kink the slope is 1, so that a conditional cdf includes its atom. */
  @Override
  public Real slope(Real x, Real y, int axis) {
    return axis == 1
        ? swapped().slope(y, x, 0)
        : x.times(alpha.in(x))
            .ifBelow(y.times(beta.in(x)), alpha.in(x).complement(), x.constant(1));
  }

  @Override
  public Real curvature(Real x, Real y) {
    return x.constant(0);
  }

  /** The conditional cdf is v^(1 - beta) from its atom on, and (1 - alpha) v / u^alpha below. */
  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    Real depth = p.log().negate();
    Real shock = given.get(0).log().negate().times(alpha.in(p));
    Real atom = shock.over(beta.in(p));
    Real y = beta.isBelow(1) ? atom.min(depth.over(beta.in(p).complement())) : atom;
    if (alpha.isBelow(1)) {
      Real below = depth.plus(shock).plus(alpha.in(p).negate().log1p());
      y = atom.ifBelow(below, below, y);
    }
    return y.negate().exp();
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return variables.get(0) == 0 ? this : swapped();
  }

  private Pickands swapped() {
    return new MarshallOlkinFormula(beta, alpha);
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Real common = noise.exponential();
    return Optional.of(
        List.of(Shocks.draw(noise, common, alpha), Shocks.draw(noise, common, beta)));
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved(
            "it is the survival copula of two lifetimes with a common shock (Marshall and Olkin)"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return closedForm(Measure.KENDALL_TAU);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double a = alpha.value();
    double b = beta.value();
    return switch (measure) {
      case KENDALL_TAU -> OptionalDouble.of(1 / (1 / a + 1 / b - 1));
      case SPEARMAN_RHO -> OptionalDouble.of(3 / (2 / a + 2 / b - 1));
      case UPPER_TAIL -> OptionalDouble.of(Math.min(a, b));
      default -> OptionalDouble.empty();
    };
  }
}
