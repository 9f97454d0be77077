package org.copula4j.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A copula of a fixed dimension, stated by its cdf. The other methods derive from it by automatic
 * differentiation and root finding; override them where that is slow, as it is in high dimensions.
 * Points lie strictly inside the cube, and variables are numbered from 0.
 */
public non-sealed interface CopulaFormula extends Dependence {
  /** Returns the number of variables. */
  int dimension();

  /** Returns C(u). */
  Real cdf(List<Real> u);

  /** Returns the derivative of the cdf, taken once by each of the distinct variables listed. */
  default Real partial(List<Real> u, List<Integer> axes) {
    if (axes.isEmpty()) {
      return cdf(u);
    }
    int axis = axes.get(0);
    return u.get(axis)
        .derivative(x -> partial(Points.with(u, axis, x), axes.subList(1, axes.size())));
  }

  /** Returns the log-density: {@link #fastLogDensity} if there is one, else derived. */
  default Real logDensity(List<Real> u) {
    return fastLogDensity(u).orElseGet(() -> partial(u, Points.first(u.size())).log());
  }

  /** Returns the copula of two or more distinct variables, in the order given. */
  default CopulaFormula margin(List<Integer> variables) {
    return new GenericMargin(this, List.copyOf(variables));
  }

  /**
   * Returns the conditional cdf of variable k at v, given the k &ge; 1 variables before it.
   *
   * @param given the values of the variables 0 to k - 1
   */
  default Real conditional(List<Real> given, Real v) {
    int k = given.size();
    List<Real> point = new ArrayList<>(given);
    point.add(v);
    Real joint = Points.leading(this, k + 1).partial(point, Points.first(k));
    return k == 1 ? joint : joint.over(Points.leading(this, k).partial(given, Points.first(k)));
  }

  /** Returns the least v at which {@link #conditional} reaches p. */
  default Real conditionalQuantile(List<Real> given, Real p) {
    return p.solveIncreasing(v -> conditional(given, v), 1);
  }

  /**
   * Returns the Rosenblatt transform: the first coordinate, then the {@link #conditional} of each
   * other one. Override it where the variables can share work.
   */
  default List<Real> conditionals(List<Real> u) {
    List<Real> p = new ArrayList<>(List.of(u.get(0)));
    for (int k = 1; k < u.size(); k++) {
      p.add(conditional(u.subList(0, k), u.get(k)));
    }
    return p;
  }

  /**
   * Returns the given first coordinates, which may be none, followed by one {@link
   * #conditionalQuantile} for each p. Override it where the variables can share work.
   */
  default List<Real> conditionalQuantiles(List<Real> given, List<Real> p) {
    List<Real> u = new ArrayList<>(given);
    for (Real next : p) {
      u.add(u.isEmpty() ? next : conditionalQuantile(List.copyOf(u), next));
    }
    return u;
  }

  /** Returns the law of U with each listed variable replaced by 1 - U, if that is simple. */
  default Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return Optional.empty();
  }

  /** Returns how the density depends on the family's {@code CORRELATION}, if it is elliptical. */
  default Optional<EllipticalForm> ellipticalForm() {
    return Optional.empty();
  }
}
