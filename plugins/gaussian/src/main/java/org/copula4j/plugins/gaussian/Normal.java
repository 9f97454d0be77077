package org.copula4j.plugins.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.plugins.elliptical.CorrelationMatrix;
import org.copula4j.plugins.elliptical.EllipticalLaw;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** The normal law, which conditioning leaves as it is. */
record Normal() implements EllipticalLaw {
  @Override
  public double df() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Real df(Real any) {
    return any.constant(df());
  }

  @Override
  public boolean isNormal() {
    return true;
  }

  @Override
  public Real cdf(Real score) {
    return score.normalCdf();
  }

  @Override
  public Real quantile(Real probability) {
    return probability.normalQuantile();
  }

  @Override
  public EllipticalLaw given(int count) {
    return this;
  }

  @Override
  public Real scaleGiven(int count, Real quadraticForm) {
    return quadraticForm.constant(1);
  }

  @Override
  public Real logDensity(List<Real> scores, CorrelationMatrix correlations) {
    return correlations
        .excessForm(scores)
        .times(-0.5)
        .minus(correlations.logDeterminant(scores.get(0)).over(2));
  }

  @Override
  public Real logKernel(Real quadraticForm, int dimension) {
    return quadraticForm.times(-0.5);
  }

  @Override
  public List<Real> draw(Noise noise, CorrelationMatrix correlations) {
    // The first variable is its own innovation, which saves a cdf.
    Real first = noise.uniform();
    List<Real> innovations = new ArrayList<>(List.of(quantile(first)));
    while (innovations.size() < correlations.dimension()) {
      innovations.add(noise.normal());
    }
    List<Real> row = new ArrayList<>(List.of(first));
    correlations.correlate(innovations).stream().skip(1).map(this::cdf).forEachOrdered(row::add);
    return row;
  }

  @Override
  public OptionalDouble closedForm(Measure measure, double rho) {
    return switch (measure) {
      case SPEARMAN_RHO -> OptionalDouble.of(6 * StrictMath.asin(rho / 2) / Math.PI);
      case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(0);
      case WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(rho);
      default -> OptionalDouble.empty();
    };
  }
}
