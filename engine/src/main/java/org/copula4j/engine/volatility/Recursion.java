package org.copula4j.engine.volatility;

/**
 * How one day's variance follows from the day before.
 *
 * @param before stands for both the variance and the squared deviation before the first day
 */
record Recursion(double mean, double omega, double alpha, double beta, double before) {
  double first() {
    return next(before, Double.NaN);
  }

  double next(double variance, double value) {
    double square = Double.isNaN(value) ? variance : (value - mean) * (value - mean);
    return omega + alpha * square + beta * variance;
  }

  /** Returns each day's standard deviation, as known the day before, and then the next day's. */
  double[] deviations(double[] returns) {
    double[] deviations = new double[returns.length + 1];
    double variance = first();
    for (int day = 0; day < returns.length; day++) {
      deviations[day] = Math.sqrt(variance);
      variance = next(variance, returns[day]);
    }
    deviations[returns.length] = Math.sqrt(variance);
    return deviations;
  }

  double[] returnsOf(double[] residuals) {
    double[] returns = new double[residuals.length];
    double variance = first();
    for (int day = 0; day < returns.length; day++) {
      returns[day] = mean + Math.sqrt(variance) * residuals[day];
      variance = next(variance, returns[day]);
    }
    return returns;
  }
}
