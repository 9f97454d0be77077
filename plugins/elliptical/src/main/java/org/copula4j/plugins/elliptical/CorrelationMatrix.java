package org.copula4j.plugins.elliptical;

import java.util.List;
import java.util.Set;
import org.copula4j.api.Validity;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Real;

/**
 * A correlation matrix R = L L' with L lower triangular, and its linear algebra as formulas. If R
 * is not positive semidefinite, only its entries and {@link #validity} have a meaning.
 */
public sealed interface CorrelationMatrix permits CommonCorrelation, FullCorrelation {
  /** Returns the values that a correlation common to all pairs can take with a density. */
  static Interval commonRange(int dimension) {
    return Interval.open(-1.0 / (dimension - 1), 1);
  }

  /** Returns the number of variables. */
  int dimension();

  /** Returns one entry. */
  double get(int i, int j);

  /** Returns one entry, in the formula of another number. */
  Real get(int i, int j, Real any);

  /** Returns the matrix in which the listed variables have changed their signs. */
  default CorrelationMatrix flipped(Set<Integer> variables) {
    return FullCorrelation.of(
        dimension(),
        (i, j) -> get(i, j) * (variables.contains(i) == variables.contains(j) ? 1 : -1));
  }

  /** Returns whether the matrix is positive semidefinite, and if not, why. */
  Validity validity();

  /** Returns how many of the first variables are not determined by those before them. */
  int rank(int count);

  /** Returns the matrix of some variables, in the order given. */
  CorrelationMatrix margin(List<Integer> variables);

  /** Returns the partial correlations of the other variables, given the first ones. */
  CorrelationMatrix given(int count);

  /** Returns the standard deviation that is left to a later variable, given the first ones. */
  Real deviationGiven(int count, int variable, Real any);

  /** Returns whether that is 0. */
  boolean isDetermined(int count, int variable);

  /** Returns ln det R. */
  Real logDeterminant(Real any);

  /** Returns L<sup>-1</sup> x, for all variables or the first few. */
  List<Real> decorrelate(List<Real> x);

  /** Returns L z, for all variables or the first few. */
  List<Real> correlate(List<Real> z);

  /** Returns x' R<sup>-1</sup> x. */
  Real quadraticForm(List<Real> x);

  /** Returns x' (R<sup>-1</sup> - I) x. */
  Real excessForm(List<Real> x);
}
