package org.copula4j.spi;

import java.util.OptionalDouble;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/** A symmetric matrix with a unit diagonal. It need not be positive definite. */
public final class Correlation {
  /** Forgives the rounding of a matrix that another program computed. */
  private static final double TOLERANCE = 1e-12;

  private final int dimension;
  private final double common;
  private final double @Nullable [][] matrix;

  private Correlation(int dimension, double common, double @Nullable [][] matrix) {
    this.dimension = dimension;
    this.common = common;
    this.matrix = matrix;
  }

  /** Returns the matrix with one correlation for all pairs. */
  public static Correlation common(double rho, int dimension) {
    if (!(Math.abs(rho) <= 1)) {
      throw new CopulaException("a correlation must be in [-1, 1], but is " + rho);
    }
    return new Correlation(dimension, rho, null);
  }

  /**
   * Copies a full matrix.
   *
   * @throws CopulaException naming the entry, unless the matrix is square and symmetric, with ones
   *     on the diagonal and the rest in [-1, 1]
   */
  public static Correlation of(double[][] matrix) {
    int size = matrix.length;
    double[][] copy = new double[size][];
    for (int i = 0; i < size; i++) {
      if (matrix[i].length != size) {
        throw new CopulaException("a correlation matrix must be square; see row " + (i + 1));
      }
      copy[i] = matrix[i].clone();
      require(Math.abs(copy[i][i] - 1) <= TOLERANCE, "have 1 on its diagonal", copy, i, i);
      for (int j = 0; j < i; j++) {
        require(Math.abs(copy[j][i]) <= 1, "have entries in [-1, 1]", copy, j, i);
        require(Math.abs(copy[i][j] - copy[j][i]) <= TOLERANCE, "be symmetric", copy, i, j);
      }
    }
    return new Correlation(size, Double.NaN, copy);
  }

  private static void require(boolean holds, String rule, double[][] matrix, int i, int j) {
    if (!holds) {
      throw new CopulaException(
          "a correlation matrix must "
              + rule
              + ", but row "
              + (i + 1)
              + ", column "
              + (j + 1)
              + " is "
              + matrix[i][j]);
    }
  }

  /** Returns the number of rows. */
  public int dimension() {
    return dimension;
  }

  /** Returns the correlation of two variables, numbered from 0. */
  public double get(int i, int j) {
    if (i == j) {
      return 1;
    }
    return matrix == null ? common : matrix[Math.min(i, j)][Math.max(i, j)];
  }

  /** Returns the correlation of all pairs, if one number was given for them. */
  public OptionalDouble common() {
    return matrix == null ? OptionalDouble.of(common) : OptionalDouble.empty();
  }
}
