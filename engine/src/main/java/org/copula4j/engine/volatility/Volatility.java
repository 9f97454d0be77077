package org.copula4j.engine.volatility;

import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;

/**
 * What a {@link Filter} knows of a series after its last day.
 *
 * @param mean the expected return
 * @param omega the constant part of the next variance
 * @param alpha the weight of the last squared deviation from the mean
 * @param beta the weight of the last variance
 * @param nextSd the standard deviation s of the next day
 */
public record Volatility(double mean, double omega, double alpha, double beta, double nextSd) {
  /**
   * Checks the numbers.
   *
   * @throws CopulaException unless all are finite, nextSd is positive, and omega, alpha and beta
   *     are not negative
   */
  public Volatility {
    if (!(Double.isFinite(mean + omega + alpha + beta + nextSd)
        && omega >= 0
        && alpha >= 0
        && beta >= 0
        && nextSd > 0)) {
      throw new CopulaException(
          "a filter needs finite numbers, a positive next_sd, and no negative omega, alpha or beta");
    }
  }

  /** Returns the state after one more day with this return, or NaN for none, without a new fit. */
  public Volatility after(double dayReturn) {
    double variance = new Recursion(mean, omega, alpha, beta, 0).next(nextSd * nextSd, dayReturn);
    return new Volatility(mean, omega, alpha, beta, Math.sqrt(variance));
  }

  /**
   * Returns the law of the next day's return, given that of the residuals.
   *
   * @throws CopulaException if that is itself a {@link NextDayMargin}
   */
  public NextDayMargin nextDay(Margin residual) {
    return new NextDayMargin(this, residual);
  }
}
