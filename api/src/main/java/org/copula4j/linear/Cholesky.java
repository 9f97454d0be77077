package org.copula4j.linear;

import java.util.Arrays;

/**
 * The lower triangular L with L L' = A, for a symmetric A that may be singular. A variable that
 * those before it determine has a column of zeros. Commons Math's decompositions either throw for
 * such a matrix or reorder its variables.
 */
public final class Cholesky {
  /** The share of an entry's scale that rounding may at most be blamed for. */
  private static final double MOST_ROUNDING = 1e-8;

  /** The error of an entry that another program computed and printed. */
  private static final double ENTRY_ERROR = 1e-14;

  /** Row i has i + 1 entries. */
  private final double[][] rows;

  private final int semidefiniteOrder;

  /** Factors a matrix, of which only the lower triangle is read. */
  public Cholesky(double[][] matrix) {
    rows = new double[matrix.length][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    double[][] columns = new double[rows.length][rows.length];
    int order = 0;
    while (order < rows.length && addRow(matrix, columns, order)) {
      order++;
    }
    semidefiniteOrder = order;
  }

  private boolean addRow(double[][] matrix, double[][] columns, int i) {
    double[] row = rows[i];
    double scale = Math.sqrt(matrix[i][i]);
    System.arraycopy(matrix[i], 0, row, 0, i);
    for (int j = 0; j < i; j++) {
      double rest = row[j];
      row[j] = 0;
      if (rows[j][j] > 0) {
        row[j] = rest / rows[j][j];
        columns[j][i] = row[j];
        subtract(row, row[j], columns[j], j + 1, i);
      } else if (!(Math.abs(rest) <= MOST_ROUNDING * scale * Math.sqrt(matrix[j][j]))) {
        return false;
      }
    }
    double pivot = (scale - row[0]) * (scale + row[0]) - dot(row, row, 1, i);
    if (i > 1 && Math.abs(pivot) < MOST_ROUNDING * matrix[i][i]) {
      double growth = growth(matrix, i);
      if (pivot <= 0x1p-52 * growth && pivot >= -ENTRY_ERROR * growth) {
        return true;
      }
    }
    row[i] = pivot > 0 ? Math.sqrt(pivot) : 0;
    return pivot >= 0;
  }

  /**
   * Returns how much a pivot magnifies relative errors in the entries, by its regression weights.
   */
  private double growth(double[][] matrix, int i) {
    double[] rest = Arrays.copyOf(rows[i], i);
    double sum = Math.sqrt(matrix[i][i]);
    for (int j = i - 1; j >= 0; j--) {
      if (rows[j][j] > 0) {
        double weight = rest[j] / rows[j][j];
        sum += Math.abs(weight) * Math.sqrt(matrix[j][j]);
        for (int k = 0; k < j; k++) {
          rest[k] -= weight * rows[j][k];
        }
      }
    }
    return sum * sum;
  }

  /** Returns the size of the largest leading block that is positive semidefinite. */
  public int semidefiniteOrder() {
    return semidefiniteOrder;
  }

  /** Returns L as rows of growing length, which must not be changed. */
  public double[][] rows() {
    return rows;
  }

  /**
   * Returns the inverse of a lower triangular matrix, as rows of the same lengths. Where the
   * diagonal has a zero, the row and the column are zero.
   */
  public static double[][] invertLower(double[][] lower) {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[lower[i].length];
      row[i] = lower[i][i] == 0 ? 0 : 1 / lower[i][i];
      for (int k = 0; k < i; k++) {
        double weight = lower[i][k] * row[i];
        if (weight != 0) {
          subtract(row, weight, inverse[k], 0, k + 1);
        }
      }
      inverse[i] = row;
    }
    return inverse;
  }

  /** A loop of its own, which the JIT vectorises, as it does not a sum of products. */
  private static void subtract(double[] target, double weight, double[] source, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= weight * source[j];
    }
  }

  /** Returns the sum of the products in a range of places. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i + 1 < to; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < to ? a[i] * b[i] : 0);
  }
}
