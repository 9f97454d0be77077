package org.copula4j.engine.fit.unknowns;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Scale;

/** A place in a term that holds unknowns. It turns its axes' positions into its values. */
public sealed interface Slot {
  /** Writes this slot's values; those of earlier slots are there already. */
  void read(double[] z, double[] values);

  /** A number on an axis of its own. */
  record Single(int value, int axis, Scale scale) implements Slot {
    @Override
    public void read(double[] z, double[] values) {
      values[value] = scale.value(z[axis]);
    }
  }

  /**
   * A number of a nested node whose parent has the same one. Its axis is the gap between the two,
   * so that "no weaker than the parent" is a plain bound.
   */
  record Gap(int value, int axis, Scale scale, ToDoubleFunction<double[]> parent) implements Slot {
    @Override
    public void read(double[] z, double[] values) {
      double base = parent.applyAsDouble(values);
      values[value] = z[axis] == 0 ? base : scale.value(scale.position(base) + z[axis]);
    }
  }

  /** Weights with a given total. Each but the last takes a share of what the earlier ones left. */
  record Weights(int value, int axis, int count, double total) implements Slot {
    @Override
    public void read(double[] z, double[] values) {
      double left = total;
      for (int i = 0; i < count - 1; i++) {
        values[value + i] = left * z[axis + i];
        left -= values[value + i];
      }
      values[value + count - 1] = left;
    }
  }

  /**
   * A whole correlation matrix. Its axes are Fisher's z of the partial correlations of i and j
   * given the variables before i, so every position is positive definite.
   */
  record Matrix(int value, int axis, int size) implements Slot {
    public int count() {
      return size * (size - 1) / 2;
    }

    @Override
    public void read(double[] z, double[] values) {
      double[][] lower = new double[size][size];
      double[] left = new double[size];
      Arrays.fill(left, 1);
      for (int i = 0, next = 0; i < size; i++) {
        lower[i][i] = left[i];
        for (int j = i + 1; j < size; j++, next++) {
          // One exponential gives both tanh and 1 / cosh.
          double grown = StrictMath.expm1(Math.abs(z[axis + next]));
          double excess = grown * (grown + 2);
          lower[j][i] = left[j] * Math.copySign(1 / (1 + 2 / excess), z[axis + next]);
          left[j] *= 2 / (grown + 1 + 1 / (grown + 1));
        }
      }
      double[][] matrix = Matrices.timesSymmetric(lower, Matrices.transpose(lower));
      for (int i = 0; i < size - 1; i++) {
        System.arraycopy(matrix[i], i + 1, values, value + index(i, i + 1), size - 1 - i);
      }
    }

    /** Returns a copy of a point with this slot at a positive definite matrix. */
    public double[] placed(double[] z, double[][] matrix) {
      double[][] lower = Matrices.cholesky(matrix).orElseThrow();
      double[] point = z.clone();
      for (int j = 1; j < size; j++) {
        double rest = lower[j][j];
        for (int i = j - 1; i >= 0; i--) {
          double whole = StrictMath.hypot(rest, lower[j][i]);
          double position = StrictMath.log((whole + Math.abs(lower[j][i])) / rest);
          point[axis + index(i, j)] = Math.copySign(position, lower[j][i]);
          rest = whole;
        }
      }
      return point;
    }

    public double[][] matrix(double[] values) {
      double[][] matrix = Matrices.identity(size);
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
          matrix[i][j] = values[value + index(i, j)];
          matrix[j][i] = matrix[i][j];
        }
      }
      return matrix;
    }

    private int index(int i, int j) {
      return i * (2 * size - i - 1) / 2 + j - i - 1;
    }
  }
}
