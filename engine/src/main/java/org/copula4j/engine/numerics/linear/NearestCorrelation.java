package org.copula4j.engine.numerics.linear;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.copula4j.api.Execution;
import org.copula4j.engine.numerics.tasks.Tasks;

/** The correlation matrix nearest in Frobenius norm, by Higham's alternating projections. */
public final class NearestCorrelation {

  private static final int MOST_STEPS = 300;

  private NearestCorrelation() {}

  /** Returns the nearest among those whose eigenvalues are at least a given one. */
  public static double[][] to(double[][] given, double leastEigenvalue, Execution execution) {
    int d = given.length;
    // With Dykstra's correction, the projections change only the diagonal of what is projected.
    double[][] shifted = Arrays.stream(given).map(double[]::clone).toArray(double[][]::new);
    double[][] definite = shifted;
    double miss = 1;
    for (int step = 0; step < MOST_STEPS && miss > 1e-9; step++) {
      Tasks.checkCancelled(execution);
      definite = withoutLowEigenvalues(shifted, leastEigenvalue);
      miss = 0;
      for (int i = 0; i < d; i++) {
        shifted[i][i] += 1 - definite[i][i];
        miss = Math.max(miss, Math.abs(1 - definite[i][i]));
      }
    }
    double[][] nearest = Matrices.identity(d);
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < i; j++) {
        nearest[i][j] = definite[i][j] / Math.sqrt(definite[i][i] * definite[j][j]);
        nearest[j][i] = nearest[i][j];
      }
    }
    return nearest;
  }

  private static double[][] withoutLowEigenvalues(double[][] matrix, double leastEigenvalue) {
    Array2DRowRealMatrix result = new Array2DRowRealMatrix(matrix);
    EigenDecomposition parts = new EigenDecomposition(result);
    double[][] raised = result.getData();
    for (int e = 0; e < matrix.length; e++) {
      double lack = leastEigenvalue - parts.getRealEigenvalue(e);
      if (lack > 0) {
        double[] vector = parts.getEigenvector(e).toArray();
        for (int i = 0; i < vector.length; i++) {
          Matrices.addTo(raised[i], lack * vector[i], vector);
        }
      }
    }
    return raised;
  }
}
