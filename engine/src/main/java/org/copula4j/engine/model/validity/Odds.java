package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.List;

/** Moves in the unit interval by factors on the odds u / (1 - u), which treats both ends alike. */
final class Odds {
  static final double LEAST = 1e-290;
  static final double GREATEST = 1 - 0x1p-53;

  /** In log-odds: far enough from a kink for a double to tell its side. */
  private static final double ASIDE = 0x1p-32;

  private Odds() {}

  static double of(double u) {
    return u / (1 - u);
  }

  /** Returns the point with these odds, or the nearest that a search may visit. */
  static double point(double odds) {
    return Math.max(LEAST, Math.min(GREATEST, odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds)));
  }

  /** Returns u with its log-odds moved by a distance. */
  static double shift(double u, double distance) {
    return point(of(u) * StrictMath.exp(distance));
  }

  static double log(double u) {
    return StrictMath.log(of(u));
  }

  static double midpoint(double a, double b) {
    return a == b ? a : point(Math.sqrt(of(a)) * Math.sqrt(of(b)));
  }

  /** Returns the distance of a point from the boundary of the cube. */
  static double margin(double[] point) {
    double least = 1;
    for (double u : point) {
      least = Math.min(least, Math.min(u, 1 - u));
    }
    return least;
  }

  /** Returns the points just before and just after a point, along each axis in turn. */
  static List<double[]> beside(double[] kink) {
    List<double[]> sides = new ArrayList<>();
    for (int i = 0; i < 2 * kink.length; i++) {
      double[] side = kink.clone();
      side[i / 2] = shift(kink[i / 2], i % 2 == 0 ? -ASIDE : ASIDE);
      sides.add(side);
    }
    return sides;
  }

  static List<double[]> beside(List<double[]> kinks) {
    return kinks.stream().flatMap(kink -> beside(kink).stream()).toList();
  }
}
