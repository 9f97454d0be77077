package org.copula4j.engine.numerics.optimise;

import java.util.Arrays;
import java.util.List;

/** The gradient and Hessian of an objective by finite differences, one-sided next to an edge. */
public final class FiniteDifferences {
  final double[] gradient;
  public final double[][] hessian;

  /** For each axis: +1 or -1 if the objective rises towards excluded points there, else 0. */
  final int[] wall;

  private final List<Axis> axes;
  private final double[] steps;
  private final double[] above;
  private final double[] below;

  public FiniteDifferences(List<Axis> axes) {
    int k = axes.size();
    this.axes = axes;
    gradient = new double[k];
    hessian = new double[k][k];
    wall = new int[k];
    steps = new double[k];
    above = new double[k];
    below = new double[k];
  }

  /**
   * Measures the gradient and the diagonal of the Hessian, with steps of a fiftieth of a standard
   * error.
   */
  public void measureAxes(Objective objective, double[] z, double value) {
    for (int i = 0; i < z.length; i++) {
      Axis axis = axes.get(i);
      double widest = Math.min(0.05, (axis.upper - axis.lower) / 200);
      double curvature = Math.abs(hessian[i][i]);
      double h =
          Math.min(widest, curvature == 0 ? 1e-3 : Math.max(1e-6, 0.02 / Math.sqrt(curvature)));
      steps[i] = h;
      above[i] = along(objective, z, i, h);
      below[i] = along(objective, z, i, -h);
      wall[i] = 0;
      if (isCentral(i)) {
        gradient[i] = (above[i] - below[i]) / (2 * h);
        hessian[i][i] = (above[i] + below[i] - 2 * value) / (h * h);
      } else {
        measureOneSide(objective, z, value, i);
      }
    }
  }

  private void measureOneSide(Objective objective, double[] z, double value, int i) {
    double step = side(i) * steps[i];
    double first = Math.max(above[i], below[i]);
    double second = first == Objective.EXCLUDED ? first : along(objective, z, i, 2 * step);
    if (second == Objective.EXCLUDED) {
      gradient[i] = 0;
      hessian[i][i] = -Math.max(1, 100 * Math.abs(hessian[i][i]));
      wall[i] = step == 0 ? 0 : -side(i);
      return;
    }
    gradient[i] = (4 * first - 3 * value - second) / (2 * step);
    hessian[i][i] = (second - 2 * first + value) / (step * step);
    if (gradient[i] * step < 0 && axes.get(i).contains(z[i] - step)) {
      wall[i] = -side(i);
    }
  }

  /** Measures the mixed derivatives, at the point of the last {@link #measureAxes}. */
  public void measurePairs(Objective objective, double[] z, double value) {
    for (int i = 0; i < z.length; i++) {
      for (int j = 0; j < i; j++) {
        double mixed = corner(objective, z, value, i, side(i), j, side(j));
        if (isCentral(i) && isCentral(j) && z.length <= 8) {
          mixed = (mixed + corner(objective, z, value, i, -1, j, -1)) / 2;
        }
        hessian[i][j] = Double.isFinite(mixed) ? mixed : 0;
        hessian[j][i] = hessian[i][j];
      }
    }
  }

  /** Takes exact derivatives in place of measured ones. */
  void take(Expansion exact) {
    System.arraycopy(exact.gradient, 0, gradient, 0, gradient.length);
    Arrays.setAll(hessian, i -> exact.hessian[i].clone());
  }

  double step(int axis) {
    return steps[axis];
  }

  /** Returns the step to one side, +1 or -1, or 0 if the point there is excluded. */
  public double reach(int axis, int side) {
    return (side > 0 ? above : below)[axis] > Objective.EXCLUDED ? side * steps[axis] : 0;
  }

  private boolean isCentral(int axis) {
    return above[axis] > Objective.EXCLUDED && below[axis] > Objective.EXCLUDED;
  }

  private int side(int axis) {
    return above[axis] > Objective.EXCLUDED ? 1 : -1;
  }

  private double corner(
      Objective objective, double[] z, double value, int i, int sideI, int j, int sideJ) {
    double edges = (sideI > 0 ? above : below)[i] + (sideJ > 0 ? above : below)[j];
    if (edges == Objective.EXCLUDED) {
      return Double.NaN;
    }
    double corner =
        along(objective, Objective.with(z, i, z[i] + sideI * steps[i]), j, sideJ * steps[j]);
    return (corner - edges + value) / (sideI * sideJ * steps[i] * steps[j]);
  }

  private double along(Objective objective, double[] z, int axis, double step) {
    return step != 0 && axes.get(axis).contains(z[axis] + step)
        ? objective.at(Objective.with(z, axis, z[axis] + step))
        : Objective.EXCLUDED;
  }
}
