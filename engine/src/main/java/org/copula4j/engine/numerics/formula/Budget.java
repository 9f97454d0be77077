package org.copula4j.engine.numerics.formula;

import org.copula4j.api.CopulaException;

/**
 * A bound on work with error bounds. It is counted and not timed, so a refusal is the same on every
 * machine. The unit is an addition in 128 bits. Not thread-safe.
 */
public final class Budget {
  private final String refusal;
  private double left;

  public Budget(double operations, String refusal) {
    this.left = operations;
    this.refusal = refusal;
  }

  public static Budget unlimited() {
    return new Budget(Double.POSITIVE_INFINITY, "");
  }

  /** Pays in advance for one run of a program. */
  void spend(Program program, int bits) {
    left -= program.work() * (bits <= 53 ? 0.1 : 0.8 + bits / 640.0 * Math.sqrt(bits / 128.0));
    if (left < 0) {
      throw new CopulaException(refusal);
    }
  }
}
