package org.copula4j.plugins.tev;

import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.support.SmoothPickands;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The terms that the chain rule adds to a slope cancel exactly, and leave Student's cdf. */
record StudentExtremeFormula(Coefficient rho, Coefficient df) implements SmoothPickands {
  @Override
  public String theorem() {
    return "it is the limit of maxima of t pairs (Demarta and McNeil)";
  }

  @Override
  public Real slope(Real x, Real y, int axis) {
    return cdfOf(score(logRatio(x, y).times(axis == 0 ? 1 : -1)));
  }

  @Override
  public Real curvature(Real x, Real y) {
    Real log = logRatio(x, y);
    return score(log)
        .derivative(this::cdfOf)
        .times(log.exp().over(y))
        .times(scale(x).over(df.in(x)));
  }

  private Real logRatio(Real x, Real y) {
    return x.over(y).log().over(df.in(x));
  }

  /** At large df both the power and rho are close to 1, so each is taken as its distance from 1. */
  private Real score(Real logRatio) {
    return logRatio.expm1().plus(rho.in(logRatio).complement()).times(scale(logRatio));
  }

  private Real scale(Real any) {
    return df.in(any).plus(1).over(rho.in(any).complement().times(rho.in(any).plus(1))).sqrt();
  }

  private Real cdfOf(Real score) {
    return score.studentCdf(df.in(score).plus(1));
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
