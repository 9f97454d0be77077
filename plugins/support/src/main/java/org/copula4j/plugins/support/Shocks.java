package org.copula4j.plugins.support;

import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** A variable that fails by its own shock or by a common one, whichever comes first. */
public final class Shocks {
  private Shocks() {}

  /**
   * Returns exp(-X) for the time X of failure.
   *
   * @param common the time of the common shock, which is exponential with mean 1
   * @param share the positive chance that the common shock comes first
   */
  public static Real draw(Noise noise, Real common, Coefficient share) {
    Real rate = share.in(common);
    Real time =
        share.is(1) ? common : common.over(rate).min(noise.exponential().over(rate.complement()));
    return time.negate().exp();
  }
}
