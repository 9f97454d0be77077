package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * The power mean of M and independence for a pair: min(u, v) f(max(u, v)), where f is the mean of 1
 * and t. Given u, the other variable has an atom at u, which a closed form hits exactly.
 */
record DiagonalMean(PowerMean mean, boolean comonotoneFirst) implements CopulaFormula {
  /** Returns this form of a mean that has it, and any other mean as it is. */
  static CopulaFormula orPlain(PowerMean mean) {
    if (mean.dimension() != 2) {
      return mean;
    } else if (Operands.isComonotone(mean.first()) && Operands.isIndependence(mean.second())) {
      return new DiagonalMean(mean, /* comonotoneFirst= */ true);
    } else if (Operands.isComonotone(mean.second()) && Operands.isIndependence(mean.first())) {
      return new DiagonalMean(mean, /* comonotoneFirst= */ false);
    }
    return mean;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Real cdf(List<Real> u) {
    return mean.cdf(u);
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    return mean.partial(u, axes);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return mean.closedForm(measure);
  }

  /** The conditional cdf is v f'(u) below u, and f(v) from there on. */
  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    Real u = given.get(0);
    Real alpha = mean.alpha().in(u);
    Real weight = comonotoneFirst ? alpha.complement() : alpha;
    List<Real> f = u.taylor(t -> meanWithOne(t, weight), 1);
    Real above = meanWithOne(p.max(f.get(0)), weight.reciprocal());
    return p.ifBelow(f.get(0), p.over(f.get(1)).min(u), above);
  }

  /** The reciprocal weight gives the inverse function. */
  private Real meanWithOne(Real t, Real weight) {
    Real gamma = mean.gamma().in(t);
    Real log = t.log();
    return (mean.gamma().is(0)
            ? log.times(weight)
            : log.times(gamma).expm1().times(weight).log1p().over(gamma))
        .exp();
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return this;
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved(
            "every power mean of M and independence is a copula (Fischer and Hinzmann)"));
  }
}
