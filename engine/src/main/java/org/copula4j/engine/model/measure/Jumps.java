package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.List;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;

/**
 * The jumps of a distribution function that is the last input of a formula. It can jump only where
 * the formula branches, but most branches are continuous.
 */
final class Jumps {
  /**
   * Half-widths around a branch point, in geometric steps, so that a power law extrapolates to 0.
   */
  private static final double[] WIDTHS = {0x1p-30, 0x1p-37, 0x1p-44};

  private static final double SMALLEST = 1e-10;

  private final Program cdf;
  private final Kinks kinks;

  Jumps(Program cdf) {
    this.cdf = cdf;
    this.kinks = new Kinks(cdf);
  }

  Kinks kinks() {
    return kinks;
  }

  /** Returns the sum of the jumps along the line through each point. */
  double[] totals(double[][] through) {
    int axis = cdf.inputCount() - 1;
    double[][] points = kinks.along(axis, through);
    List<double[]> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    for (int line = 0; line < through.length; line++) {
      double previous = 0;
      for (double point : points[line]) {
        if (Math.min(point - previous, 1 - point) > 2 * WIDTHS[0]) {
          previous = point;
          lines.add(line);
          for (int k = 0; k < 2 * WIDTHS.length; k++) {
            double[] row = through[line].clone();
            row[axis] = point + (k % 2 == 0 ? -1 : 1) * WIDTHS[k / 2];
            rows.add(row);
          }
        }
      }
    }
    double[] totals = new double[through.length];
    double[] values = rows.isEmpty() ? totals : Programs.overRows(cdf, rows);
    for (int i = 0; i < lines.size(); i++) {
      int at = 2 * WIDTHS.length * i;
      totals[lines.get(i)] +=
          remainder(
              values[at + 1] - values[at],
              values[at + 3] - values[at + 2],
              values[at + 5] - values[at + 4]);
    }
    return totals;
  }

  /** Returns the atom left by the masses of three intervals that shrink geometrically. */
  static double remainder(double wide, double middle, double narrow) {
    double atom =
        Math.abs(middle - narrow) < SMALLEST ? narrow : Limit.aitken(wide, middle, narrow);
    return atom > Math.max(SMALLEST, narrow / 20) ? atom : 0;
  }
}
