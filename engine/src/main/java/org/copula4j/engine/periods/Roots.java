package org.copula4j.engine.periods;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds where rising functions cross 0, many at once, so that each step is one call over columns.
 */
final class Roots {
  private static final int MOST_STEPS = 60;

  /** Evaluates some of the functions, each at a place of its own. Values may be infinite. */
  interface Functions {
    double[] at(int[] which, double[] x);
  }

  private Roots() {}

  /**
   * Searches by false position with the Illinois rule, until a value is within a tolerance of 0. A
   * function that does not cross gives the nearer end.
   */
  static double[] within(Functions functions, double[] from, double[] to, double tolerance) {
    int[] open = MathArrays.natural(from.length);
    double[] low = from.clone();
    double[] high = to.clone();
    double[] below = functions.at(open, low);
    double[] above = functions.at(open, high);
    double[] roots = new double[from.length];
    Arrays.setAll(roots, i -> below[i] >= 0 ? low[i] : high[i]);
    open = Arrays.stream(open).filter(i -> below[i] < 0 && above[i] > 0).toArray();
    int[] lastMoved = new int[from.length];
    for (int step = 0; step < MOST_STEPS && open.length > 0; step++) {
      // Every fourth step halves, which a function with jumps needs.
      boolean halves = step % 4 == 3 && step > 8;
      double[] x =
          Arrays.stream(open)
              .mapToDouble(
                  i ->
                      low[i]
                          + (high[i] - low[i])
                              * (halves || Double.isInfinite(below[i] - above[i])
                                  ? 0.5
                                  : below[i] / (below[i] - above[i])))
              .toArray();
      double[] values = functions.at(open, x);
      int left = 0;
      for (int k = 0; k < x.length; k++) {
        int i = open[k];
        int side = values[k] < 0 ? -1 : 1;
        roots[i] = x[k];
        (side < 0 ? low : high)[i] = x[k];
        (side < 0 ? below : above)[i] = values[k];
        (side < 0 ? above : below)[i] /= side == lastMoved[i] ? 2 : 1;
        lastMoved[i] = side;
        if (Math.abs(values[k]) > tolerance && high[i] - low[i] > 1e-10 * (to[i] - from[i])) {
          open[left++] = i;
        }
      }
      open = Arrays.copyOf(open, left);
    }
    return roots;
  }
}
