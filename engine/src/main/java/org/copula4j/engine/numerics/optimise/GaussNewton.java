package org.copula4j.engine.numerics.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.linear.Matrices;

/** Brings a few residuals as close to zero as the bounds and the valid region allow. */
public final class GaussNewton {
  private static final double STEP = 1e-5;
  private static final int MOST_ITERATIONS = 80;

  private final Function<double[], Optional<double[]>> function;
  private final List<Axis> axes;

  /** Takes a function that is empty at excluded points. */
  public GaussNewton(Function<double[], Optional<double[]>> function, List<Axis> axes) {
    this.function = function;
    this.axes = axes;
  }

  /** Returns the best point with minus its sum of squares, or nothing if the start is excluded. */
  public Optional<Optimum> from(double[] start) {
    return function.apply(start).map(residuals -> descend(start, residuals));
  }

  private Optimum descend(double[] start, double[] startResiduals) {
    double[] z = start;
    double[] residuals = startResiduals;
    double reach = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double squares = Matrices.dot(residuals, residuals);
      double[] step = squares < 1e-22 ? new double[z.length] : step(z, residuals);
      double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
      boolean walled = false;
      boolean moved = false;
      for (double size = Math.min(length, reach); !moved && size > 1e-10; size /= 2) {
        double[] trial = z.clone();
        Matrices.addTo(trial, size / length, step);
        Arrays.setAll(trial, i -> axes.get(i).clamp(trial[i]));
        Optional<double[]> found = function.apply(trial);
        walled |= found.isEmpty();
        moved = found.isPresent() && Matrices.dot(found.get(), found.get()) < squares;
        if (moved) {
          z = trial;
          residuals = found.get();
          reach = Math.min(2, 2 * size);
        } else if (!walled && size < 1e-6) {
          break;
        }
      }
      if (!moved) {
        Optimum optimum = new Optimum(z, -squares, true);
        for (int i = 0; i < z.length; i++) {
          optimum = walled && step[i] != 0 ? optimum.stopped(i, Optimum.Stop.WALL) : optimum;
          optimum = Math.abs(z[i]) > 12 ? optimum.stopped(i, Optimum.Stop.LIMIT) : optimum;
        }
        return optimum;
      }
    }
    return new Optimum(z, -Matrices.dot(residuals, residuals), false);
  }

  /** Returns the derivative of the residuals along an axis; zeros if it has no room to move. */
  public double[] derivative(double[] z, double[] residuals, int axis) {
    double[] derivative = new double[residuals.length];
    for (double h : new double[] {STEP, -STEP}) {
      if (axes.get(axis).contains(z[axis] + h)) {
        Optional<double[]> moved = function.apply(Objective.with(z, axis, z[axis] + h));
        if (moved.isPresent()) {
          Arrays.setAll(derivative, i -> (moved.get()[i] - residuals[i]) / h);
          break;
        }
      }
    }
    return derivative;
  }

  private double[] step(double[] z, double[] residuals) {
    double[][] jacobian = new double[z.length][];
    Arrays.setAll(jacobian, i -> derivative(z, residuals, i));
    for (int i = 0; i < z.length; i++) {
      if (leaves(z, i, -Matrices.dot(jacobian[i], residuals))) {
        Arrays.fill(jacobian[i], 0);
      }
    }
    while (true) {
      double[][] normal = Matrices.times(jacobian, Matrices.transpose(jacobian));
      IntStream.range(0, z.length).forEach(i -> normal[i][i] += 1e-10 * normal[i][i] + 1e-30);
      double[] step = new double[z.length];
      // Only slopes that overflow leave no inverse, and they point nowhere.
      double[][] inverse = Matrices.invert(normal).orElse(new double[0][]);
      for (int i = 0; i < inverse.length; i++) {
        Matrices.addTo(step, -Matrices.dot(jacobian[i], residuals), inverse[i]);
      }
      OptionalInt held =
          IntStream.range(0, z.length).filter(i -> leaves(z, i, step[i])).findFirst();
      if (held.isEmpty()) {
        return step;
      }
      Arrays.fill(jacobian[held.getAsInt()], 0);
    }
  }

  private boolean leaves(double[] z, int axis, double direction) {
    return (direction > 0 && z[axis] >= axes.get(axis).upper)
        || (direction < 0 && z[axis] <= axes.get(axis).lower);
  }
}
