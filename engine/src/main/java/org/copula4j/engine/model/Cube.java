package org.copula4j.engine.model;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.spi.Real;

/** Points of the unit cube, and the accuracy promised at them. */
public final class Cube {
  /** Results that are less sure than this are refused. */
  static final double WORST_ERROR = 1e-6;

  private Cube() {}

  /** Returns the target error of a single result; the bounds grow with the number of terms. */
  static double accuracy(int dimension) {
    return 1e-12 * Math.max(1, dimension / 4.0);
  }

  /** Returns a copy of a point that has the right dimension and lies in the cube. */
  public static double[] require(double[] point, int dimension) {
    double[] copy = point.clone();
    if (copy.length != dimension) {
      throw new CopulaException(
          "the point has "
              + copy.length
              + " coordinates, but the model has dimension "
              + dimension);
    }
    for (int i = 0; i < dimension; i++) {
      if (!(copy[i] >= 0 && copy[i] <= 1)) {
        throw new CopulaException(
            "the point lies outside the unit cube: coordinate "
                + (i + 1)
                + " is "
                + copy[i]
                + ", but must be in [0, 1]");
      }
    }
    return copy;
  }

  static boolean isInterior(double[] point) {
    return Arrays.stream(point).allMatch(x -> x > 0 && x < 1);
  }

  /** Returns the point with each coordinate that is 0 or 1 moved inward by a distance. */
  static List<Real> inward(double[] point, Real distance) {
    return Arrays.stream(point)
        .mapToObj(x -> x == 0 ? distance : x == 1 ? distance.complement() : distance.constant(x))
        .toList();
  }

  /** Takes off what rounding added beyond [0, 1]; anything more is an error of the model. */
  static double probability(Estimate result, Model model, String what, double[] point) {
    double value = result.value();
    double nearest = Math.min(1, Math.max(0, value));
    if (!(Math.abs(value - nearest) <= result.error() + 1e-12) || !(result.error() < 0.1)) {
      throw model.undefined(what, point);
    }
    return nearest;
  }

  /** Returns whether a number lies strictly between 0 and 1. */
  public static boolean isLevel(double t) {
    return t > 0 && t < 1;
  }

  /** Returns a copy of the arguments of a function that is defined strictly between 0 and 1. */
  public static double[] requireLevels(double[] levels, String function) {
    double[] copy = levels.clone();
    for (double t : copy) {
      if (!isLevel(t)) {
        throw new CopulaException(
            "a level of " + function + " must lie strictly between 0 and 1, but is " + t);
      }
    }
    return copy;
  }

  /** Refuses the level of a value at risk, unless it is inside (0, 1). */
  public static void requireLevel(double level) {
    if (!(level > 0 && level < 1)) {
      throw new CopulaException(
          "a level must lie strictly between 0 and 1, as 0.99 does, but is " + level);
    }
  }
}
