package org.copula4j.plugins.huslerreiss;

import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.SmoothPickands;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The terms that the chain rule adds to a slope cancel exactly, and leave Phi. */
record HuslerReissFormula(Coefficient delta) implements SmoothPickands {
  @Override
  public String theorem() {
    return "it is the limit of maxima of Gaussian pairs (Husler and Reiss)";
  }

  @Override
  public Real slope(Real x, Real y, int axis) {
    return score(x, y, axis).normalCdf();
  }

  @Override
  public Real curvature(Real x, Real y) {
    return score(x, y, 0).derivative(Real::normalCdf).over(y).times(delta.in(x).over(2));
  }

  private Real score(Real x, Real y, int axis) {
    Real spread = x.over(y).log().times(delta.in(x).over(axis == 0 ? 2 : -2));
    return spread.plus(delta.in(x).reciprocal());
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return this;
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return measure == Measure.WEAK_UPPER_TAIL ? OptionalDouble.of(1) : OptionalDouble.empty();
  }
}
