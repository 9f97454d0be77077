package org.copula4j.engine.model.sampling;

import org.apache.commons.math3.special.Gamma;
import org.copula4j.engine.numerics.interpolation.Curve;
import org.copula4j.engine.numerics.interpolation.InverseTable;
import org.copula4j.spi.Real;

/** The log-odds of a gamma law's cdf against ln(x / shape), for drawing it by inversion. */
record GammaOdds(double shape) implements Curve {
  /** Beyond this shape the incomplete gamma function loses too many digits. */
  private static final double LARGEST_TABULATED = 1e5;

  /** Returns the quantile of the gamma law of a shape of at least 1. */
  static Real quantile(double shape, Real p) {
    if (shape <= LARGEST_TABULATED) {
      return InverseTable.of(new GammaOdds(shape)).atProbability(p).exp().times(shape);
    }
    // Cornish and Fisher's series, whose next term is of the order shape^-2 against the result.
    Real z = p.normalQuantile();
    double root = Math.sqrt(shape);
    Real third = z.pow(3).minus(z.times(7)).over(36 * root);
    return z.times(root).plus(z.pow(2).minus(1).over(3)).plus(third).plus(shape);
  }

  @Override
  public double at(double z, double error) {
    double x = shape * StrictMath.exp(z);
    double below = Gamma.regularizedGammaP(shape, x) + 1e-300;
    return StrictMath.log(below) - StrictMath.log(Gamma.regularizedGammaQ(shape, x) + 1e-300);
  }

  @Override
  public double errorInZ(double z) {
    return 1e-11;
  }

  @Override
  public double errorInW(double w) {
    return 1e-11;
  }

  @Override
  public double reach() {
    return 25;
  }
}
