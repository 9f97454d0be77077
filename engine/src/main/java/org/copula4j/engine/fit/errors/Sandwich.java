package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Unknowns;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;

/**
 * Estimating equations to first order: A (error of the estimate) = the sum of the rows' influences
 * b. So the covariance is A<sup>-1</sup> (sum of b b') A<sup>-T</sup>. Other axes are held fixed.
 */
public final class Sandwich {
  private static final double STEP = 1e-6;

  final int[] axes;

  /** A, as [equation][axis]. */
  final double[][] slopes;

  /** The b of one observation like each row, as [equation][row]. */
  final double[][] influence;

  private final PseudoObservations data;

  public Sandwich(int[] axes, double[][] slopes, double[][] influence, PseudoObservations data) {
    this.axes = axes;
    this.slopes = slopes;
    this.influence = influence;
    this.data = data;
  }

  /** Returns the sum over all observations of the products of two influences, less their means. */
  static double covariance(double[] a, double[] b, PseudoObservations data) {
    double meanA = 0;
    double meanB = 0;
    for (int i = 0; i < a.length; i++) {
      meanA += data.weight(i) * a[i] / data.totalWeight();
      meanB += data.weight(i) * b[i] / data.totalWeight();
    }
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += data.weight(i) * (a[i] - meanA) * (b[i] - meanB);
    }
    return sum;
  }

  /** Returns the standard error of each value, or 0 where the axes do not move it. */
  public double[] errors(Unknowns unknowns, double[] z) {
    double[] values = unknowns.values(z);
    if (axes.length == 0) {
      return new double[values.length];
    }
    double[][] scatter = new double[axes.length][];
    double[][] moves = new double[axes.length][];
    for (int a = 0; a < axes.length; a++) {
      double[] column = influence[a];
      scatter[a] = Arrays.stream(influence).mapToDouble(b -> covariance(column, b, data)).toArray();
      moves[a] = unknowns.values(Objective.with(z, axes[a], z[axes[a]] + STEP));
      Matrices.addTo(moves[a], -1, values);
    }
    if (!Double.isFinite(Matrices.dot(scatter, scatter))) {
      throw new CopulaException("a row lies on the edge of the model's support");
    }
    double[][] weights = Matrices.times(Matrices.transpose(moves), inverse());
    double[][] spread = Matrices.times(weights, scatter);
    Arrays.setAll(values, v -> Math.sqrt(Matrices.dot(spread[v], weights[v])) / STEP);
    return values;
  }

  /** Returns what one more observation like each row does to each axis. */
  public double[][] effects() {
    return Matrices.times(inverse(), influence);
  }

  private double[][] inverse() {
    DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(slopes)).getSolver();
    if (!solver.isNonSingular()) {
      throw new CopulaException("the data does not tell the parameters apart");
    }
    return solver.getInverse().getData();
  }
}
