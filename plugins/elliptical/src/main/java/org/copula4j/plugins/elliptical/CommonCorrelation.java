package org.copula4j.plugins.elliptical;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.copula4j.api.Validity;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;

/** One correlation for all pairs. Below the diagonal each column of L is constant: all is O(d). */
record CommonCorrelation(Coefficient rho, int dimension) implements CorrelationMatrix {
  @Override
  public double get(int i, int j) {
    return i == j ? 1 : rho.value();
  }

  @Override
  public Real get(int i, int j, Real any) {
    return i == j ? any.constant(1) : rho.in(any);
  }

  @Override
  public CorrelationMatrix flipped(Set<Integer> variables) {
    return dimension == 2
        ? new CommonCorrelation(rho.negate(), 2)
        : CorrelationMatrix.super.flipped(variables);
  }

  @Override
  public Validity validity() {
    if (rho.isAbove(CorrelationMatrix.commonRange(dimension).lower()) && rho.isBelow(1)) {
      return FullCorrelation.POSITIVE_DEFINITE;
    }
    return Validity.refuted(
        "the correlation matrix is not positive definite, nor semidefinite: in "
            + dimension
            + " dimensions a common correlation needs rho >= -1/"
            + (dimension - 1)
            + ", but is "
            + rho.value());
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
    return new CommonCorrelation(new Partial(rho, count), dimension - count);
  }

  /** The correlation that is left once some variables are known. */
  private record Partial(Coefficient rho, int known) implements Coefficient {
    @Override
    public Real in(Real any) {
      return rho.in(any).over(rho.in(any).times(known).plus(1));
    }

    @Override
    public double value() {
      return rho.value() / Math.fma(known, rho.value(), 1);
    }

    @Override
    public boolean isBelow(double bound) {
      return bound * known >= 1 || rho.isBelow(bound / (1 - bound * known));
    }

    @Override
    public boolean isAbove(double bound) {
      return bound * known < 1 && rho.isAbove(bound / (1 - bound * known));
    }
  }

  @Override
  public Real deviationGiven(int count, int variable, Real any) {
    return deviation(count, any);
  }

  @Override
  public boolean isDetermined(int count, int variable) {
    return false;
  }

  @Override
  public Real logDeterminant(Real any) {
    return rho.in(any)
        .negate()
        .log1p()
        .times(dimension - 1)
        .plus(rho.in(any).times(dimension - 1).log1p());
  }

  @Override
  public List<Real> decorrelate(List<Real> x) {
    List<Real> z = new ArrayList<>();
    Real sum = x.get(0).constant(0);
    for (int k = 0; k < x.size(); k++) {
      z.add(
          x.get(k).minus(sum.times(rho.in(sum).over(eigenvalue(k, sum)))).over(deviation(k, sum)));
      sum = sum.plus(x.get(k));
    }
    return z;
  }

  @Override
  public List<Real> correlate(List<Real> z) {
    List<Real> x = new ArrayList<>();
    Real mean = z.get(0).constant(0);
    Real r = rho.in(mean);
    for (int k = 0; k < z.size(); k++) {
      Real deviation = deviation(k, r);
      x.add(mean.plus(z.get(k).times(deviation)));
      mean =
          mean.plus(z.get(k).times(r.times(r.complement().over(eigenvalue(k, r))).over(deviation)));
    }
    return x;
  }

  @Override
  public Real quadraticForm(List<Real> x) {
    Real r = rho.in(x.get(0));
    return form(x, eigenvalue(dimension, r).reciprocal(), r.complement().reciprocal());
  }

  @Override
  public Real excessForm(List<Real> x) {
    Real r = rho.in(x.get(0));
    return form(x, r.times(1 - dimension).over(eigenvalue(dimension, r)), r.over(r.complement()));
  }

  /** Weighs the squared lengths along the diagonal and across it, neither of which can cancel. */
  private Real form(List<Real> x, Real along, Real across) {
    Real sum = Real.sum(x);
    Real scatter;
    if (dimension == 2) {
      scatter = x.get(0).minus(x.get(1)).pow(2).times(0.5);
    } else {
      Real mean = sum.over(dimension);
      List<Real> deviations = x.stream().map(value -> value.minus(mean)).toList();
      scatter = sum.constant(0).plusProducts(deviations, deviations);
    }
    return scatter.times(across).plus(sum.pow(2).times(along.over(dimension)));
  }

  /** The eigenvalue that belongs to (1, ..., 1) in the leading block of a size. */
  private Real eigenvalue(int size, Real any) {
    return rho.in(any).times(size - 1).plus(1);
  }

  private Real deviation(int given, Real any) {
    return given == 0
        ? any.constant(1)
        : rho.in(any)
            .complement()
            .over(eigenvalue(given, any))
            .times(eigenvalue(given + 1, any))
            .sqrt();
  }
}
