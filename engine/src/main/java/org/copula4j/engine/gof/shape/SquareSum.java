package org.copula4j.engine.gof.shape;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.copula4j.kernels.NormalLaw;

/** A statistic whose law is that of a weighted sum of independent squared normal variables. */
public final class SquareSum {
  private final double statistic;
  private final double[] weights;

  SquareSum(double statistic, double[] weights) {
    this.statistic = statistic;
    this.weights = weights;
  }

  /** Returns those eigenvalues of a covariance matrix that are more than rounding. */
  static double[] eigenvalues(double[][] covariance) {
    // The shift spares the decomposition a cluster at 0, on which it may not converge.
    int size = covariance.length;
    double shift = 1e-12 + IntStream.range(0, size).mapToDouble(i -> covariance[i][i]).sum();
    double[][] shifted = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        shifted[i][j] = covariance[i][j] + (i == j ? shift : 0);
        shifted[j][i] = shifted[i][j];
      }
    }
    return Arrays.stream(
            new EigenDecomposition(new Array2DRowRealMatrix(shifted, false)).getRealEigenvalues())
        .map(value -> value - shift)
        .filter(value -> value > 1e-10 * shift + 1e-20)
        .toArray();
  }

  public double statistic() {
    return statistic;
  }

  /** Returns whether the statistic cannot vary, as under perfect dependence. */
  public boolean isDegenerate() {
    return weights.length == 0;
  }

  /**
   * Returns the chance of a greater value by the saddlepoint method (Kuonen), whose error is a few
   * percent of it, far into the tail.
   */
  public double pValue() {
    double largest = Doubles.max(weights);
    double x = statistic / largest;
    if (weights.length == 1) {
      return 2 * NormalLaw.cdf(-Math.sqrt(x));
    } else if (x < 1e-9) {
      return 1;
    }
    double[] scaled = Arrays.stream(weights).map(weight -> weight / largest).toArray();
    // The saddlepoint s is where the tilted mean, the sum of w / (1 - 2 s w), is x.
    double low = -scaled.length / (2 * x);
    double high = 0.5 * (1 - 1 / x);
    for (int step = 0; step < 100; step++) {
      double middle = (low + high) / 2;
      if (moment(scaled, middle, 1) < x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double s = low;
    double cumulant = -Arrays.stream(scaled).map(w -> StrictMath.log1p(-2 * s * w)).sum() / 2;
    double root = Math.copySign(Math.sqrt(Math.max(0, 2 * (s * x - cumulant))), s);
    double variance = 2 * moment(scaled, s, 2);
    double correction =
        Math.abs(root) < 1e-4
            ? 8 * moment(scaled, s, 3) / (6 * variance * Math.sqrt(variance))
            : StrictMath.log(s * Math.sqrt(variance) / root) / root;
    return NormalLaw.cdf(-(root + correction));
  }

  private static double moment(double[] weights, double s, int power) {
    double sum = 0;
    for (double weight : weights) {
      double tilted = weight / (1 - 2 * s * weight);
      sum += tilted * (power > 1 ? tilted : 1) * (power > 2 ? tilted : 1);
    }
    return sum;
  }
}
