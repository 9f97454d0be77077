package org.copula4j.engine.estimation;

import java.util.Arrays;

/** One direction of a search: its bounds, and the positions to start from, best guess first. */
final class Axis {
  final double lower;
  final double upper;
  final double[] starts;

  Axis(double lower, double upper, double... starts) {
    this.lower = lower;
    this.upper = upper;
    this.starts = Arrays.stream(starts).map(this::clamp).distinct().toArray();
  }

  double clamp(double z) {
    return Math.max(lower, Math.min(upper, z));
  }

  boolean contains(double z) {
    return z >= lower && z <= upper;
  }

  boolean isBound(double z) {
    return z <= lower || z >= upper;
  }
}
