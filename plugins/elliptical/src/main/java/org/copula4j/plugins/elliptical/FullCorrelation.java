package org.copula4j.plugins.elliptical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.copula4j.api.Validity;
import org.copula4j.linear.Cholesky;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** A correlation for each pair. Triangular matrices are held as rows of growing length. */
final class FullCorrelation implements CorrelationMatrix {
  static final Validity POSITIVE_DEFINITE =
      Validity.proved("an elliptical law with a positive definite correlation matrix has a copula");

  private final double[][] entries;

  private final double[][] factor;
  private final int semidefiniteOrder;

  /** The rank of each leading block, by its size. */
  private final int[] ranks;

  private volatile double @Nullable [][] inverseFactor;

  private FullCorrelation(double[][] entries) {
    this.entries = entries;
    Cholesky cholesky = new Cholesky(entries);
    this.factor = cholesky.rows();
    this.semidefiniteOrder = cholesky.semidefiniteOrder();
    this.ranks = new int[entries.length + 1];
    for (int i = 0; i < entries.length; i++) {
      ranks[i + 1] = ranks[i] + (factor[i][i] > 0 ? 1 : 0);
    }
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
    return common
        ? new CommonCorrelation(Coefficient.of(first), dimension)
        : new FullCorrelation(entries);
  }

  private double[][] inverseFactor() {
    double[][] inverse = inverseFactor;
    if (inverse == null) {
      inverse = Cholesky.invertLower(factor);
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
    if (semidefiniteOrder < dimension()) {
      return Validity.refuted(
          "the correlation matrix is not positive definite, nor semidefinite: a minor of order "
              + (semidefiniteOrder + 1)
              + " or less is negative; change the correlations of variable "
              + (semidefiniteOrder + 1)
              + " with those before it");
    }
    return rank(dimension()) == dimension()
        ? POSITIVE_DEFINITE
        : Validity.proved(
            "an elliptical law with a semidefinite correlation matrix has a copula, without a density; the rank is "
                + rank(dimension()));
  }

  @Override
  public int rank(int count) {
    return ranks[count];
  }

  @Override
  public CorrelationMatrix margin(List<Integer> variables) {
    return of(variables.size(), (i, j) -> get(variables.get(i), variables.get(j)));
  }

  @Override
  public CorrelationMatrix given(int count) {
    double[] deviations = new double[dimension() - count];
    Arrays.setAll(deviations, i -> deviation(count, count + i));
    return of(
        deviations.length,
        (i, j) -> {
          double covariance =
              Cholesky.dot(factor[count + i], factor[count + j], count, count + j + 1);
          // Rounding can carry the quotient past 1.
          return covariance == 0
              ? 0
              : Math.max(-1, Math.min(1, covariance / (deviations[i] * deviations[j])));
        });
  }

  @Override
  public Real get(int i, int j, Real any) {
    return any.constant(get(i, j));
  }

  @Override
  public Real deviationGiven(int count, int variable, Real any) {
    return any.constant(deviation(count, variable));
  }

  @Override
  public boolean isDetermined(int count, int variable) {
    return deviation(count, variable) == 0;
  }

  private double deviation(int count, int variable) {
    return Math.sqrt(Cholesky.dot(factor[variable], factor[variable], count, variable + 1));
  }

  @Override
  public Real logDeterminant(Real any) {
    double sum = 0;
    for (int i = 0; i < factor.length; i++) {
      sum += StrictMath.log(factor[i][i]);
    }
    return any.constant(2 * sum);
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
      product.add(zero.plusMultiples(triangle[i], x.subList(0, i + 1)));
    }
    return product;
  }
}
