package org.copula4j.kernels;

/**
 * Turns products and quotients that overflowed or underflowed into NaN.
 *
 * <p>The usual block holds moderate magnitudes only, which two integer operations per value can
 * tell. The exact tests run on the other blocks, from a given row on.
 */
final class RangeGuard {
  static final double SMALLEST = 0x1p-1000;
  static final double LARGEST = 0x1p1000;

  /** Adding this to a double's bits sets bit 62 just when its magnitude is in [2^-511, 2^513). */
  static final long MODERATE_OFFSET = 512L << 52;

  private RangeGuard() {}

  /** Returns the first row that needs the exact test, from the AND of offset bits of the rows. */
  static int firstSuspect(long conjunction, int rows) {
    return rows & (int) (conjunction << 1 >> 63);
  }

  /** Returns n if all values are moderate, else 0. */
  static int firstSuspect(double[] values, int n) {
    long conjunction = -1;
    for (int i = 0; i < n; i++) {
      conjunction &= Double.doubleToRawLongBits(values[i]) + MODERATE_OFFSET;
    }
    return firstSuspect(conjunction, n);
  }

  static void product(double[] a, double[] b, double shift, double[] out, int from, int n) {
    for (int i = from; i < n; i++) {
      if (outside(out[i]) && !exactZero(out[i], a[i], b[i], shift)) {
        out[i] = Double.NaN;
      }
    }
  }

  static void product(double[] a, double[] b, double[] c, double[] out, int from, int n) {
    for (int i = from; i < n; i++) {
      if (outside(out[i]) && !exactZero(out[i], a[i], b[i], c[i])) {
        out[i] = Double.NaN;
      }
    }
  }

  static void product(double[] a, double scale, double shift, double[] out, int from, int n) {
    for (int i = from; i < n; i++) {
      if (outside(out[i]) && !exactZero(out[i], a[i], scale, shift)) {
        out[i] = Double.NaN;
      }
    }
  }

  static void product(double[] a, double scale, double[] c, double[] out, int from, int n) {
    for (int i = from; i < n; i++) {
      if (outside(out[i]) && !exactZero(out[i], a[i], scale, c[i])) {
        out[i] = Double.NaN;
      }
    }
  }

  static void quotient(double[] numerators, double[] out, int from, int n) {
    for (int i = from; i < n; i++) {
      if (outside(out[i]) && numerators[i] != 0) {
        out[i] = Double.NaN;
      }
    }
  }

  static void quotient(double numerator, double[] out, int from, int n) {
    for (int i = from; i < n; i++) {
      if (outside(out[i]) && numerator != 0) {
        out[i] = Double.NaN;
      }
    }
  }

  /** Returns a value that cannot truly be zero, or NaN if it is out of range. */
  static double nonzero(double value) {
    return outside(value) ? Double.NaN : value;
  }

  private static boolean outside(double value) {
    double magnitude = Math.abs(value);
    return magnitude < SMALLEST || magnitude > LARGEST;
  }

  /** Whether a * b + c is zero by a zero factor or by cancellation, and not by underflow. */
  private static boolean exactZero(double result, double a, double b, double c) {
    return result == 0 && (a == 0 || b == 0 || c != 0);
  }
}
