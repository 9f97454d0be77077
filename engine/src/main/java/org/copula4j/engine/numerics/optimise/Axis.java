package org.copula4j.engine.numerics.optimise;

import java.util.Arrays;

/** One direction of a search: its bounds, and the positions to start from, best guess first. */
public final class Axis {
  public final double lower;
  public final double upper;
  public final double[] starts;

  public Axis(double lower, double upper, double... starts) {
    this.lower = lower;
    this.upper = upper;
    this.starts = Arrays.stream(starts).map(this::clamp).distinct().toArray();
  }

  public double clamp(double z) {
    return Math.max(lower, Math.min(upper, z));
  }

  public boolean contains(double z) {
    return z >= lower && z <= upper;
  }

  public boolean isBound(double z) {
    return z <= lower || z >= upper;
  }
}
