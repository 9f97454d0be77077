package org.copula4j.engine.numerics.interpolation;

import java.util.Arrays;

/** A polynomial on an interval, in a variable that runs from -1 to 1 across it. */
public final class Piece {
  static final int DEGREE = 10;

  /** The numbers that describe a piece: its centre, its scale and its coefficients. */
  static final int LENGTH = DEGREE + 3;

  /** The nodes are followed by points between them, which test the polynomial. */
  public static final int NODES = DEGREE + 1;

  /** After which nodes the test points lie. */
  static final int[] TESTED_GAPS = {0, 3, 6, DEGREE - 1};

  private final double[] numbers;

  private Piece(double[] numbers) {
    this.numbers = numbers;
  }

  /** Returns Chebyshev's nodes of an interval, its ends included, and then the test points. */
  public static double[] points(double from, double to) {
    double[] points = new double[NODES + TESTED_GAPS.length];
    for (int i = 0; i < points.length; i++) {
      double index = i < NODES ? i : TESTED_GAPS[i - NODES] + 0.5;
      points[i] = from + (to - from) * (1 - StrictMath.cos(Math.PI * index / DEGREE)) / 2;
    }
    points[DEGREE] = to;
    return points;
  }

  /** Returns the polynomial through the first {@link #NODES} points, whose x increases. */
  public static Piece through(double[] x, double[] y) {
    double[] numbers = new double[LENGTH];
    numbers[0] = (x[0] + x[DEGREE]) / 2;
    numbers[1] = 2 / (x[DEGREE] - x[0]);
    double[] nodes = new double[NODES];
    double[] c = new double[NODES];
    Arrays.setAll(nodes, i -> (x[i] - numbers[0]) * numbers[1]);
    Arrays.setAll(c, i -> y[i] - y[0]);
    // Bjorck and Pereyra: divided differences, and from Newton's form to powers.
    for (int k = 1; k <= DEGREE; k++) {
      for (int i = DEGREE; i >= k; i--) {
        c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - k]);
      }
    }
    for (int k = DEGREE - 1; k >= 0; k--) {
      for (int i = k; i < DEGREE; i++) {
        c[i] -= nodes[k] * c[i + 1];
      }
    }
    c[0] += y[0];
    System.arraycopy(c, 0, numbers, 2, NODES);
    return new Piece(numbers);
  }

  /** Returns the straight line through two points, or a constant if they have the same x. */
  static Piece line(double x0, double y0, double x1, double y1) {
    double[] numbers = new double[LENGTH];
    numbers[0] = x0;
    numbers[1] = x1 > x0 ? 1 / (x1 - x0) : 0;
    numbers[2] = y0;
    numbers[3] = y1 - y0;
    return new Piece(numbers);
  }

  public double at(double x) {
    return at(numbers, 0, x);
  }

  /** Evaluates a piece that was copied into a longer array, by Estrin's scheme. */
  static double at(double[] c, int offset, double x) {
    double t = (x - c[offset]) * c[offset + 1];
    double t2 = t * t;
    double t4 = t2 * t2;
    double low = (c[offset + 2] + c[offset + 3] * t) + (c[offset + 4] + c[offset + 5] * t) * t2;
    double middle = (c[offset + 6] + c[offset + 7] * t) + (c[offset + 8] + c[offset + 9] * t) * t2;
    double high = (c[offset + 10] + c[offset + 11] * t) + c[offset + 12] * t2;
    return low + (middle + high * t4) * t4;
  }

  void copyTo(double[] target, int offset) {
    System.arraycopy(numbers, 0, target, offset, LENGTH);
  }
}
