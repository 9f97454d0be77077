package org.copula4j.engine.numerics.linear;

import java.util.Arrays;
import java.util.Optional;
import org.copula4j.linear.Cholesky;

/** Dense arithmetic for the inner loops of matrix fits, where the library's is too slow. */
public final class Matrices {
  private Matrices() {}

  public static double dot(double[] a, double[] b) {
    return Cholesky.dot(a, b, 0, a.length);
  }

  public static double dot(double[][] a, double[][] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += dot(a[i], b[i]);
    }
    return sum;
  }

  /** Adds factor times the source to the target. */
  public static void addTo(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Returns a + factor b. */
  public static double[][] plus(double[][] a, double factor, double[][] b) {
    double[][] sum = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i].clone();
      addTo(sum[i], factor, b[i]);
    }
    return sum;
  }

  public static double[][] times(double[][] a, double[][] b) {
    double[][] product = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < b.length; k++) {
        if (a[i][k] != 0) {
          addTo(product[i], a[i][k], b[k]);
        }
      }
    }
    return product;
  }

  public static double[][] transpose(double[][] a) {
    double[][] turned = new double[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = a[i][j];
      }
    }
    return turned;
  }

  public static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** Returns the lower triangular L with L L' = a, unless a is not positive definite. */
  public static Optional<double[][]> cholesky(double[][] a) {
    double[][] rows = new Cholesky(a).rows();
    double[][] lower = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      if (!(rows[i][i] > 0 && rows[i][i] * rows[i][i] > 1e-13 * a[i][i])) {
        return Optional.empty();
      }
      lower[i] = Arrays.copyOf(rows[i], a.length);
    }
    return Optional.of(lower);
  }

  /** Returns the inverse of a lower triangular matrix. */
  public static double[][] invertLower(double[][] lower) {
    return Cholesky.invertLower(lower);
  }

  /** Returns the inverse of a symmetric matrix, unless it is not positive definite. */
  public static Optional<double[][]> invert(double[][] a) {
    return cholesky(a).map(Matrices::invertLower).map(root -> times(transpose(root), root));
  }

  /** Returns the matrix of cosines between columns, which are given as rows. */
  public static double[][] cosines(double[][] columns) {
    double[] lengths = Arrays.stream(columns).mapToDouble(x -> Math.sqrt(dot(x, x))).toArray();
    double[][] cosines = identity(columns.length);
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < i; j++) {
        cosines[i][j] = dot(columns[i], columns[j]) / (lengths[i] * lengths[j]);
        cosines[j][i] = cosines[i][j];
      }
    }
    return cosines;
  }
}
