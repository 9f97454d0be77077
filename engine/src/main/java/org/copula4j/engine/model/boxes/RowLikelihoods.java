package org.copula4j.engine.model.boxes;

/** The log-likelihood of each row. Nobody changes its array. */
public final class RowLikelihoods {
  public final double[] logs;

  /** The standard error of the weighted sum where that is a quasi-random integral, and else 0. */
  public final double error;

  RowLikelihoods(double[] logs, double error) {
    this.logs = logs;
    this.error = error;
  }

  public double sum(Boxes boxes) {
    double sum = 0;
    for (int row = 0; row < logs.length; row++) {
      sum += boxes.weight(row) * logs[row];
    }
    return sum;
  }

  /** Returns ln(e^a + e^b). */
  static double logOfSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger)
        ? larger
        : larger + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
  }
}
