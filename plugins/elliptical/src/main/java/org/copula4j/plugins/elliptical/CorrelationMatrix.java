package org.copula4j.plugins.elliptical;

import java.util.List;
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

  /** Returns whether the matrix is positive semidefinite, and if not, why. */
  Validity validity();

  /** Returns how many of the first variables are not determined by those before them. */
  int rank(int count);

  /** Returns the matrix of some variables, in the order given. */
  CorrelationMatrix margin(List<Integer> variables);

  /** Returns the partial correlations of the other variables, given the first ones. */
  CorrelationMatrix given(int count);

  /** Returns the standard deviation that is left to a later variable, given the first ones. */
  double deviationGiven(int count, int variable);

  /** Returns ln det R. */
  double logDeterminant();

  /** Returns L<sup>-1</sup> x, for all variables or the first few. */
  List<Real> decorrelate(List<Real> x);

  /** Returns L z, for all variables or the first few. */
  List<Real> correlate(List<Real> z);

  /** Returns x' R<sup>-1</sup> x. */
  Real quadraticForm(List<Real> x);

  /** Returns x' (R<sup>-1</sup> - I) x. */
  Real excessForm(List<Real> x);
}
