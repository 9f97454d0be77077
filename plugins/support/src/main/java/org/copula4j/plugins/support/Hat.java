package org.copula4j.plugins.support;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * A staircase with an exponential tail that lies above e^f, for a concave f that falls from f(0) =
 * 0. As the proposal of a rejection loop it wastes about one draw in thirty.
 */
final class Hat {
  private static final int STEPS = 96;
  private static final int SLICES = 1024;

  /** How far f has fallen where the tail begins. */
  private static final double DROP = 6;

  private final double width;
  private final double tailSlope;
  private final double[] logHeights = new double[STEPS];

  /** The area up to the end of each step, and then with the tail. */
  private final double[] areas = new double[STEPS + 1];

  /** For each slice of the area, the step in which it starts. */
  private final byte[] guide = new byte[SLICES];

  /** Covers f on [0, limit); the limit may be infinite. */
  Hat(DoubleUnaryOperator f, double limit) {
    double reach = Math.min(1, limit);
    while (reach < limit && f.applyAsDouble(reach) > -DROP) {
      reach = Math.min(2 * reach, limit);
    }
    while (f.applyAsDouble(0.8 * reach) < -DROP) {
      reach *= 0.8;
    }
    width = reach / STEPS;
    double area = 0;
    for (int i = 0; i < STEPS; i++) {
      logHeights[i] = f.applyAsDouble(i * width);
      area += width * FastMath.exp(logHeights[i]);
      areas[i] = area;
    }
    // Beyond a chord's end, a concave function stays under the chord's line.
    tailSlope = reach < limit ? f.applyAsDouble(reach) / reach : Double.NEGATIVE_INFINITY;
    areas[STEPS] = area - FastMath.exp(tailSlope * reach) / tailSlope;
    for (int slice = 1; slice < SLICES; slice++) {
      guide[slice] = (byte) stepAt(guide[slice - 1], (double) slice / SLICES);
    }
  }

  private int stepAt(int first, double share) {
    int step = first;
    while (areas[step] < share * area()) {
      step++;
    }
    return step;
  }

  double area() {
    return areas[STEPS];
  }

  /** Draws from the area under the hat. The tail may pass the limit. */
  double draw(Variates random) {
    double share = random.uniform();
    int step = stepAt(guide[(int) (share * SLICES)], share);
    return step < STEPS
        ? (step + random.uniform()) * width
        : STEPS * width - random.exponential() / tailSlope;
  }

  double logAt(double x) {
    int step = (int) (x / width);
    return step < STEPS ? logHeights[step] : tailSlope * x;
  }
}
