package org.copula4j.engine.numerics.formula;

/** Newton's method on the whole line for an increasing function, kept safe by bisection. */
final class Bracket {
  /** A Newton step this small leaves an error of about its square. */
  private static final double SMALL_STEP = 1e-8;

  private static final double FARTHEST = 0x1p60;

  private double low;
  private double high;
  private double position;
  private double lastStep;
  private double stepBefore;

  Bracket(double start) {
    restart(start);
  }

  void restart(double start) {
    low = Double.NEGATIVE_INFINITY;
    high = Double.POSITIVE_INFINITY;
    position = start;
    lastStep = Double.POSITIVE_INFINITY;
    stepBefore = Double.POSITIVE_INFINITY;
  }

  /** Returns where to evaluate next or, at the end, the root: infinite if there is none. */
  double position() {
    return position;
  }

  /** Returns whether one more Newton step ends the search. */
  static boolean hasArrived(double residual, double slope) {
    double miss = Math.abs(residual);
    return miss < SMALL_STEP * slope && miss <= 1e-4 && slope < Double.POSITIVE_INFINITY;
  }

  /** Takes the function's value and slope at the position, and returns whether the search ended. */
  boolean advance(double residual, double slope) {
    if (Double.isNaN(residual)) {
      position = Double.NaN;
      return true;
    } else if (residual < 0) {
      low = position;
    } else {
      high = position;
    }
    double size = Math.max(1, Math.abs(position));
    double step = slope > 0 && slope < Double.POSITIVE_INFINITY ? -residual / slope : Double.NaN;
    if (hasArrived(residual, slope)) {
      position += step;
      return true;
    }
    boolean shrinking = Math.abs(step) <= stepBefore / 3;
    double next = position + step;
    if (Double.isInfinite(high - low)) {
      if (size > FARTHEST) {
        position *= Double.POSITIVE_INFINITY;
        return true;
      } else if (!shrinking || next == position || !(Math.abs(step) <= 3 * size)) {
        next = position + (residual < 0 ? 3 : -3) * size;
      }
    } else if (high - low <= 2 * Math.ulp(size)) {
      position = high;
      return true;
    } else if (!shrinking || !(next > low && next < high)) {
      next = (low + high) / 2;
    }
    stepBefore = lastStep;
    lastStep = Math.abs(next - position);
    position = next;
    return false;
  }
}
