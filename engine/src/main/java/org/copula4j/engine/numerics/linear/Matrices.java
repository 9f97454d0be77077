package org.copula4j.engine.numerics.linear;

import java.util.Arrays;
import java.util.Optional;
import org.copula4j.linear.Cholesky;

/** Dense arithmetic for the inner loops of matrix fits, where the library's is too slow. */
public final class Matrices {
  private static final int PANEL = 8;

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

  /** Returns the values at some indices, in their order. */
  public static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }

  /** Adds factor times the source to the target. */
  public static void addTo(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Does the same to the first n values, with one rounding each. */
  public static void addTo(double[] target, double factor, double[] source, int n) {
    for (int i = 0; i < n; i++) {
      target[i] = Math.fma(source[i], factor, target[i]);
    }
  }

  /**
   * Adds multiples of four sources, with the factors from an index on. The JIT vectorises this
   * loop, but not always a wider one.
   */
  public static void addFour(
      double[] target,
      double[] factors,
      int first,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      int n) {
    double p = factors[first];
    double q = factors[first + 1];
    double r = factors[first + 2];
    double s = factors[first + 3];
    for (int i = 0; i < n; i++) {
      target[i] =
          Math.fma(d[i], s, Math.fma(c[i], r, Math.fma(b[i], q, Math.fma(a[i], p, target[i]))));
    }
  }

  public static void addTo(double[][] target, double factor, double[][] source) {
    for (int i = 0; i < target.length; i++) {
      addTo(target[i], factor, source[i]);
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
    addProduct(product, a, b, /* lowerOnly= */ false);
    return product;
  }

  /** Returns a product that is known to be symmetric, at half the cost. */
  public static double[][] timesSymmetric(double[][] a, double[][] b) {
    double[][] product = new double[a.length][a.length];
    addProduct(product, a, b, /* lowerOnly= */ true);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        product[j][i] = product[i][j];
      }
    }
    return product;
  }

  /**
   * Goes through b in panels that stay in the first-level cache, and passes over the zeros of a
   * triangular a.
   */
  private static void addProduct(double[][] target, double[][] a, double[][] b, boolean lowerOnly) {
    for (int panel = 0; panel < b.length; panel += PANEL) {
      for (int i = 0; i < a.length; i++) {
        addPanel(target[i], a[i], b, panel, lowerOnly ? i + 1 : target[i].length);
      }
    }
  }

  private static void addPanel(double[] target, double[] w, double[][] b, int first, int n) {
    int end = Math.min(first + PANEL, b.length);
    int k = first;
    for (; k + 4 <= end; k += 4) {
      if (w[k] != 0 || w[k + 1] != 0 || w[k + 2] != 0 || w[k + 3] != 0) {
        addFour(target, w, k, b[k], b[k + 1], b[k + 2], b[k + 3], n);
      }
    }
    for (; k < end; k++) {
      if (w[k] != 0) {
        addTo(target, w[k], b[k], n);
      }
    }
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

  /** Returns the x with L L' x = b, for a lower triangular L. */
  public static double[] solve(double[][] lower, double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] = (x[i] - Cholesky.dot(lower[i], x, 0, i)) / lower[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      addTo(x, -x[i], lower[i], i);
    }
    return x;
  }

  /** Returns the inverse of a symmetric matrix, unless it is not positive definite. */
  public static Optional<double[][]> invert(double[][] a) {
    return cholesky(a)
        .map(Matrices::invertLower)
        .map(root -> timesSymmetric(transpose(root), root));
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
