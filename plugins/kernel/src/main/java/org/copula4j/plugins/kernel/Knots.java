package org.copula4j.plugins.kernel;

import java.util.Arrays;

/**
 * Rising points from 0 to 1 whose inner ones are evenly spaced normal scores, symmetric about 1/2.
 */
final class Knots {
  /**
   * The normal score that the last knot of a density stands for. vinecopulib's grids have the same.
   */
  private static final double REACH = 3.25;

  private static final int BUCKETS = 2048;

  private final double[] points;
  private final double[] inverseWidths;

  /** The stretch in which each of many equal buckets starts, which spares a search. */
  private final short[] firstStretch = new short[BUCKETS + 1];

  /** Makes the knots of a density. */
  Knots(int count) {
    this(count, spacing(count));
  }

  Knots(int count, double spacing) {
    points = new double[count];
    for (int k = count / 2; k < count; k++) {
      points[k] = k == count - 1 ? 1 : normalCdf((k - (count - 1) / 2.0) * spacing);
      // Exact, so that a reflected grid has the same knots.
      points[count - 1 - k] = 1 - points[k];
    }
    inverseWidths = new double[count - 1];
    for (int k = 0; k < count - 1; k++) {
      inverseWidths[k] = 1 / width(k);
      Arrays.fill(
          firstStretch,
          (int) Math.ceil(points[k] * BUCKETS),
          (int) (points[k + 1] * BUCKETS) + 1,
          (short) k);
    }
  }

  /** Returns the distance between the normal scores of a density's knots. */
  static double spacing(int count) {
    return 2 * REACH / (count - 1);
  }

  /** Returns the number of knots that a density needs for a spacing. */
  static int countFor(double spacing) {
    return (int) Math.ceil(2 * REACH / spacing) + 1;
  }

  /** A series of positive terms, for z from 0 to about 5. */
  private static double normalCdf(double z) {
    double sum = 0;
    double term = z;
    for (int k = 3; sum + term > sum; k += 2) {
      sum += term;
      term *= z * z / k;
    }
    return 0.5 + sum * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  int count() {
    return points.length;
  }

  double at(int k) {
    return points[k];
  }

  /** Returns the width of stretch k, which runs from knot k to the next. */
  double width(int k) {
    return points[k + 1] - points[k];
  }

  double inverseWidth(int k) {
    return inverseWidths[k];
  }

  /** Returns the stretch that holds u; beyond either end, the nearest. */
  int stretchOf(double u) {
    int k = firstStretch[Math.max(0, Math.min(BUCKETS, (int) (u * BUCKETS)))];
    while (u >= points[k + 1] && k < points.length - 2) {
      k++;
    }
    return k;
  }

  /**
   * Returns the weights of the trapezoid rule, which is exact for a function that is linear on each
   * stretch.
   */
  double[] weights() {
    double[] weights = new double[count()];
    for (int k = 0; k < count() - 1; k++) {
      weights[k] += width(k) / 2;
      weights[k + 1] += width(k) / 2;
    }
    return weights;
  }
}
