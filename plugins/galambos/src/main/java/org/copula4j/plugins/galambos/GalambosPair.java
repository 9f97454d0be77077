package org.copula4j.plugins.galambos;

import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.SmoothPickands;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/**
 * With m = (x^-delta + y^-delta)^(-1 / delta), l is x + y - m, and m has the slope (m / x)^(1 +
 * delta).
 */
record GalambosPair(Coefficient delta) implements SmoothPickands {
  static final String THEOREM =
      "it is the max-stable law whose spectral variables are independent and Weibull (Galambos; Joe)";

  @Override
  public String theorem() {
    return THEOREM;
  }

  @Override
  public Real stableTail(Real x, Real y) {
    return x.plus(y).minus(x.times(shrinkage(x, y)));
  }

  @Override
  public Real slope(Real x, Real y, int axis) {
    Real odds = axis == 0 ? odds(x, y) : odds(x, y).reciprocal();
    return odds.log1p().times(delta.in(x).reciprocal().plus(1)).negate().expm1().negate();
  }

  @Override
  public Real curvature(Real x, Real y) {
    Real odds = odds(x, y);
    return shrinkage(x, y)
        .over(y)
        .over(odds.plus(2).plus(odds.reciprocal()))
        .times(delta.in(x).plus(1));
  }

  private Real odds(Real x, Real y) {
    return x.over(y).pow(delta.in(x));
  }

  /** Returns m / x. */
  private Real shrinkage(Real x, Real y) {
    return odds(x, y).log1p().over(delta.in(x)).negate().exp();
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return this;
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case UPPER_TAIL -> OptionalDouble.of(StrictMath.pow(2, -1 / delta.value()));
      case WEAK_UPPER_TAIL -> OptionalDouble.of(1);
      default -> OptionalDouble.empty();
    };
  }
}
