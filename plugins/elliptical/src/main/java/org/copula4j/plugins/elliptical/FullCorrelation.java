package org.copula4j.plugins.elliptical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.copula4j.api.Validity;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** A correlation for each pair. Triangular matrices are held as rows of growing length. */
final class FullCorrelation implements CorrelationMatrix {
  static final Validity POSITIVE_DEFINITE =
      Validity.proved("an elliptical law with a positive definite correlation matrix has a copula");

  private final double[][] entries;

  /** L, which is NaN from the first leading minor that is not positive. */
  private final double[][] factor;

  private volatile double @Nullable [][] inverseFactor;

  private FullCorrelation(double[][] entries) {
    this.entries = entries;
    this.factor = cholesky(entries);
  }

  /** Returns the matrix with these entries below the diagonal, as a common one where it can. */
  static CorrelationMatrix of(int dimension, ToDoubleBiFunction<Integer, Integer> entry) {
    double first = dimension > 1 ? entry.applyAsDouble(1, 0) : 0;
    boolean common = CorrelationMatrix.commonRange(dimension).contains(first);
    double[][] entries = new double[dimension][];
    for (int i = 0; i < dimension; i++) {
      entries[i] = new double[i + 1];
      entries[i][i] = 1;
      for (int j = 0; j < i; j++) {
        entries[i][j] = entry.applyAsDouble(i, j);
        common &= entries[i][j] == first;
      }
    }
    return common ? new CommonCorrelation(first, dimension) : new FullCorrelation(entries);
  }

  // Commons Math's decomposition throws for a matrix that has to be reported instead.
  private static double[][] cholesky(double[][] entries) {
    double[][] factor = new double[entries.length][];
    for (int i = 0; i < entries.length; i++) {
      double[] row = new double[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] = (entries[i][j] - dot(row, factor[j], 0, j)) / factor[j][j];
      }
      double pivot = i == 0 ? 1 : (1 - row[0]) * (1 + row[0]) - dot(row, row, 1, i);
      // Rounding can leave this much of a pivot that is zero.
      row[i] = pivot > (i - 1) * 0x1p-51 ? Math.sqrt(pivot) : Double.NaN;
      factor[i] = row;
    }
    return factor;
  }

  static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private double[][] inverseFactor() {
    double[][] inverse = inverseFactor;
    if (inverse == null) {
      inverse = new double[factor.length][];
      for (int i = 0; i < factor.length; i++) {
        double[] row = new double[i + 1];
        row[i] = 1 / factor[i][i];
        for (int k = 0; k < i; k++) {
          double weight = factor[i][k] * row[i];
          for (int j = 0; j <= k; j++) {
            row[j] -= weight * inverse[k][j];
          }
        }
        inverse[i] = row;
      }
      inverseFactor = inverse;
    }
    return inverse;
  }

  @Override
  public int dimension() {
    return entries.length;
  }

  @Override
  public double get(int i, int j) {
    return entries[Math.max(i, j)][Math.min(i, j)];
  }

  @Override
  public Validity validity() {
    for (int i = 0; i < factor.length; i++) {
      if (!(factor[i][i] > 0)) {
        return Validity.refuted(
            "the correlation matrix is not positive definite: its leading minor of order "
                + (i + 1)
                + " is not positive; change the correlations of variable "
                + (i + 1)
                + " with those before it");
      }
    }
    return POSITIVE_DEFINITE;
  }

  @Override
  public CorrelationMatrix margin(List<Integer> variables) {
    return of(variables.size(), (i, j) -> get(variables.get(i), variables.get(j)));
  }

  @Override
  public CorrelationMatrix given(int count) {
    double[] deviations = new double[dimension() - count];
    Arrays.setAll(deviations, i -> deviationGiven(count, count + i));
    return of(
        deviations.length,
        (i, j) ->
            dot(factor[count + i], factor[count + j], count, count + j + 1)
                / (deviations[i] * deviations[j]));
  }

  @Override
  public double deviationGiven(int count, int variable) {
    return Math.sqrt(dot(factor[variable], factor[variable], count, variable + 1));
  }

  @Override
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < factor.length; i++) {
      sum += StrictMath.log(factor[i][i]);
    }
    return 2 * sum;
  }

  /** Under forward substitution the bounds on rounding errors could grow exponentially. */
  @Override
  public List<Real> decorrelate(List<Real> x) {
    return multiply(inverseFactor(), x);
  }

  @Override
  public List<Real> correlate(List<Real> z) {
    return multiply(factor, z);
  }

  @Override
  public Real quadraticForm(List<Real> x) {
    List<Real> z = decorrelate(x);
    return x.get(0).constant(0).plusProducts(z, z);
  }

  @Override
  public Real excessForm(List<Real> x) {
    return quadraticForm(x).minus(x.get(0).constant(0).plusProducts(x, x));
  }

  private static List<Real> multiply(double[][] triangle, List<Real> x) {
    Real zero = x.get(0).constant(0);
    List<Real> product = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      List<Real> row = Arrays.stream(triangle[i]).mapToObj(zero::constant).toList();
      product.add(zero.plusProducts(row, x.subList(0, i + 1)));
    }
    return product;
  }
}
