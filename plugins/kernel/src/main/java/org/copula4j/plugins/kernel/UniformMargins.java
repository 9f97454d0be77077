package org.copula4j.plugins.kernel;

import java.util.Arrays;
import org.copula4j.api.CopulaException;

/** Scales the rows and columns of a square table, in place, until each has a weighted sum of 1. */
final class UniformMargins {
  private static final double TOLERANCE = 2e-15;
  private static final int MOST_STEPS = 200;

  /** Keeps Newton's equations regular for a table that falls apart into blocks. */
  private static final double RIDGE = 1e-10;

  private UniformMargins() {}

  /**
   * Gets near by Sinkhorn's sweeps alone, which are cheap but slow down under strong dependence.
   */
  static void approach(double[][] table, double[] weights, int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      // Rows and columns take half a step at once, so that neither variable comes first.
      double[] columns = columnSums(table, weights);
      Arrays.setAll(columns, j -> inverseRoot(columns[j]));
      for (double[] row : table) {
        double factor = inverseRoot(Vectors.dot(row, weights));
        for (int j = 0; j < row.length; j++) {
          row[j] *= factor * columns[j];
        }
      }
    }
  }

  private static double inverseRoot(double sum) {
    return sum > 0 ? 1 / Math.sqrt(sum) : 0;
  }

  /** Gets there to rounding, by Newton's method on the columns' factors. */
  static void impose(double[][] table, double[] weights) {
    for (int step = 0; step < MOST_STEPS; step++) {
      scaleRows(table, weights);
      double[] sums = columnSums(table, weights);
      double miss = Arrays.stream(sums).map(sum -> Math.abs(sum - 1)).max().orElseThrow();
      // The rounding of a sum grows with its length.
      if (miss <= Math.max(TOLERANCE, weights.length * 0x1p-54)) {
        return;
      } else if (!Double.isFinite(miss)) {
        break;
      }
      // Far from the answer a sweep is safer.
      double[] factors =
          miss > 0.25
              ? Arrays.stream(sums).map(sum -> 1 / sum).toArray()
              : newtonFactors(table, weights, sums);
      for (double[] row : table) {
        for (int j = 0; j < row.length; j++) {
          row[j] *= factors[j];
        }
      }
    }
    throw new CopulaException(
        "the density of kernel has too many zeros for any scaling to make its margins uniform; fill some in");
  }

  private static void scaleRows(double[][] table, double[] weights) {
    for (double[] row : table) {
      double sum = Vectors.dot(row, weights);
      for (int j = 0; j < row.length; j++) {
        row[j] /= sum;
      }
    }
  }

  private static double[] newtonFactors(double[][] table, double[] weights, double[] sums) {
    int size = sums.length;
    // Row j holds the slopes of column sum j by the log factors, and then its shortfall.
    double[][] system = new double[size][size + 1];
    for (int j = 0; j < size; j++) {
      double[] equation = system[j];
      for (int i = 0; i < size; i++) {
        Vectors.addTo(equation, -weights[i] * table[i][j], table[i]);
      }
      // Adding 1 fixes the factor that all columns share, which the rows would undo.
      for (int k = 0; k < size; k++) {
        equation[k] = (equation[k] + 1) * weights[k];
      }
      equation[j] += sums[j] + RIDGE;
      equation[size] = 1 - sums[j];
    }
    double[] steps = Vectors.solve(system);
    double longest = Arrays.stream(steps).map(Math::abs).max().orElseThrow();
    return Arrays.stream(steps).map(step -> StrictMath.exp(step / Math.max(1, longest))).toArray();
  }

  private static double[] columnSums(double[][] table, double[] weights) {
    double[] sums = new double[weights.length];
    for (int i = 0; i < sums.length; i++) {
      Vectors.addTo(sums, weights[i], table[i]);
    }
    return sums;
  }
}
