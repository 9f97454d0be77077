package org.copula4j.engine.risk;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What is known of the quantile at one level.
 *
 * @param level the probability below the quantile
 * @param low the lower end of the bracket
 * @param high its upper end
 * @param share about how many of the scenarios lie inside, as a fraction
 * @param standardError that of the quantile, once the bracket has closed on it
 */
record QuantileSearch(double level, double low, double high, double share, double standardError)
    implements Serializable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A pilot's bracket reaches this many standard deviations of the rank to either side. */
  private static final double SAFETY = 6;

  /** The standard error comes from the order statistics this many deviations away. */
  private static final double WINDOW = 2;

  static QuantileSearch open(double level) {
    return new QuantileSearch(level, -INFINITY, INFINITY, 1, 0);
  }

  /** Returns n (1 - level), with the level read as the decimal that it prints as. */
  double tailSize(long n) {
    return BigDecimal.valueOf(n).subtract(scenariosBelow(n)).doubleValue();
  }

  /** Returns the bracket that a pilot of n scenarios gives for a larger run. */
  QuantileSearch narrowed(LevelTally tally, long n) {
    long reach = (long) (SAFETY * deviation(n)) + 12;
    double[] ends = tally.orderStatistics(rank(n) - reach, rank(n) + reach);
    double inside = Math.min(1, 2.0 * reach / n);
    // Where the pilot's own bracket was passed, that side stays as it is.
    return new QuantileSearch(
        level,
        Double.isFinite(ends[0]) ? ends[0] : low,
        Double.isFinite(ends[1]) ? ends[1] : high,
        inside,
        0);
  }

  /**
   * Returns the bracket closed on the quantile of n scenarios; if it missed, opened on that side.
   */
  QuantileSearch closed(LevelTally tally, long n) {
    long reach = (long) Math.ceil(WINDOW * deviation(n));
    long from = Math.max(1, rank(n) - reach);
    long to = Math.min(n, rank(n) + reach);
    double[] x = tally.orderStatistics(from, rank(n), to);
    if (x[0] == -INFINITY || x[2] == INFINITY) {
      return new QuantileSearch(
          level, x[0] == -INFINITY ? x[0] : low, x[2] == INFINITY ? x[2] : high, 1, 0);
    }
    return new QuantileSearch(level, x[1], x[1], 0, (x[2] - x[0]) / (to - from) * deviation(n));
  }

  boolean isClosed() {
    return share == 0;
  }

  private long rank(long n) {
    return scenariosBelow(n).setScale(0, RoundingMode.CEILING).longValue();
  }

  private BigDecimal scenariosBelow(long n) {
    return BigDecimal.valueOf(level).multiply(BigDecimal.valueOf(n));
  }

  private double deviation(long n) {
    return Math.sqrt(n * level * (1 - level));
  }
}
