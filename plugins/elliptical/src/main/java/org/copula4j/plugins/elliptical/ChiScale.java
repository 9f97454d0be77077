package org.copula4j.plugins.elliptical;

import java.util.Arrays;

/** The law of y = ln S, where df S^2 is chi-squared. A t vector is a normal vector over S. */
final class ChiScale {
  /** The range holds all but about e^-this of the law. */
  private static final double DEPTH = 750;

  private final double df;
  private final double logTotal;

  ChiScale(double df) {
    this.df = df;
    // The constant in closed form is a difference of log-gammas that cancels at large df.
    this.logTotal =
        PeakIntegral.log(
                y -> Arrays.stream(y).map(this::logKernel).toArray(), lowest(), highest(), bends())
            .value();
  }

  double lowest() {
    return -DEPTH / df - Math.sqrt(DEPTH / df);
  }

  double highest() {
    return StrictMath.log1p(4 * DEPTH / df + 2 * Math.sqrt(DEPTH / df)) / 2;
  }

  /** Returns points around the upper edge, which at small df is sharp for so wide a law. */
  double[] bends() {
    return new double[] {highest() - 25, 0};
  }

  double logDensity(double y) {
    return logKernel(y) - logTotal;
  }

  /** Returns -df (e^(2y) - 1 - 2y) / 2. */
  private double logKernel(double y) {
    if (Math.abs(y) > 0.1) {
      return -df * (StrictMath.expm1(2 * y) / 2 - y);
    }
    double series = 1;
    for (int k = 13; k > 2; k--) {
      series = 1 + series * 2 * y / k;
    }
    return -df * y * y * series;
  }
}
