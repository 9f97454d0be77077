package org.copula4j.plugins.elliptical;

import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** A normal or Student law: all that an elliptical copula has besides its correlations. */
public interface EllipticalLaw {
  /** Returns the degrees of freedom, which are infinite for the normal law. */
  double df();

  /** Returns the degrees of freedom in the formula of another number. */
  Real df(Real any);

  /** Returns whether this is the normal law. */
  boolean isNormal();

  /** Returns the cdf of one variable. */
  Real cdf(Real score);

  /** Returns the score of a probability: the inverse of {@link #cdf}. */
  Real quantile(Real probability);

  /** Returns the standardised law of the other variables once some are known. */
  EllipticalLaw given(int count);

  /** Returns the factor by which known variables, with this quadratic form, widen the others. */
  Real scaleGiven(int count, Real quadraticForm);

  /** Returns the copula's log-density at the point with these scores. */
  Real logDensity(List<Real> scores, CorrelationMatrix correlations);

  /** Returns the log-density of the law at a quadratic form, up to a constant. */
  Real logKernel(Real quadraticForm, int dimension);

  /** Returns one random row of the copula. */
  List<Real> draw(Noise noise, CorrelationMatrix correlations);

  /** Returns a measure of a pair with correlation rho, if it has a closed form. */
  OptionalDouble closedForm(Measure measure, double rho);
}
