package org.copula4j.plugins.elliptical;

import java.util.ArrayList;
import java.util.List;
import org.copula4j.api.Validity;
import org.copula4j.spi.Real;

/** One correlation for all pairs. Below the diagonal each column of L is constant: all is O(d). */
record CommonCorrelation(double rho, int dimension) implements CorrelationMatrix {
  @Override
  public double get(int i, int j) {
    return i == j ? 1 : rho;
  }

  @Override
  public Validity validity() {
    if (CorrelationMatrix.commonRange(dimension).contains(rho)) {
      return FullCorrelation.POSITIVE_DEFINITE;
    }
    return Validity.refuted(
        "the correlation matrix is not positive definite, nor semidefinite: in "
            + dimension
            + " dimensions a common correlation needs rho >= -1/"
            + (dimension - 1)
            + ", but is "
            + rho);
  }

  @Override
  public int rank(int count) {
    return count;
  }

  @Override
  public CorrelationMatrix margin(List<Integer> variables) {
    return new CommonCorrelation(rho, variables.size());
  }

  @Override
  public CorrelationMatrix given(int count) {
    return new CommonCorrelation(rho / eigenvalue(count + 1), dimension - count);
  }

  @Override
  public double deviationGiven(int count, int variable) {
    return deviation(count);
  }

  @Override
  public double logDeterminant() {
    return (dimension - 1) * StrictMath.log1p(-rho) + StrictMath.log(eigenvalue(dimension));
  }

  @Override
  public List<Real> decorrelate(List<Real> x) {
    List<Real> z = new ArrayList<>();
    Real sum = x.get(0).constant(0);
    for (int k = 0; k < x.size(); k++) {
      z.add(x.get(k).minus(sum.times(rho / eigenvalue(k))).over(deviation(k)));
      sum = sum.plus(x.get(k));
    }
    return z;
  }

  @Override
  public List<Real> correlate(List<Real> z) {
    List<Real> x = new ArrayList<>();
    Real mean = z.get(0).constant(0);
    for (int k = 0; k < z.size(); k++) {
      x.add(mean.plus(z.get(k).times(deviation(k))));
      mean = mean.plus(z.get(k).times(rho * ((1 - rho) / eigenvalue(k)) / deviation(k)));
    }
    return x;
  }

  @Override
  public Real quadraticForm(List<Real> x) {
    return form(x, 1 / eigenvalue(dimension), 1 / (1 - rho));
  }

  @Override
  public Real excessForm(List<Real> x) {
    return form(x, -rho * (dimension - 1) / eigenvalue(dimension), rho / (1 - rho));
  }

  /** Weighs the squared lengths along the diagonal and across it, neither of which can cancel. */
  private Real form(List<Real> x, double along, double across) {
    Real sum = Real.sum(x);
    Real scatter;
    if (dimension == 2) {
      scatter = x.get(0).minus(x.get(1)).pow(2).times(0.5);
    } else {
      Real mean = sum.over(dimension);
      List<Real> deviations = x.stream().map(value -> value.minus(mean)).toList();
      scatter = sum.constant(0).plusProducts(deviations, deviations);
    }
    return scatter.times(across).plus(sum.pow(2).times(along / dimension));
  }

  /** The eigenvalue that belongs to (1, ..., 1) in the leading block of a size. */
  private double eigenvalue(int size) {
    return Math.fma(size - 1, rho, 1);
  }

  private double deviation(int given) {
    return Math.sqrt((1 - rho) / eigenvalue(given) * eigenvalue(given + 1));
  }
}
