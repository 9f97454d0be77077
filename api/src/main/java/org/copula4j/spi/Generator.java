package org.copula4j.spi;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Validity;

/**
 * The generator of the Archimedean copula C(u) = psi(phi(u<sub>1</sub>) + ... +
 * phi(u<sub>d</sub>)). Only {@link #phi} is required. Generators with equal parameters should be
 * equal, as records are.
 */
@FunctionalInterface
public non-sealed interface Generator extends Dependence {
  /** Returns phi(u): continuous and strictly decreasing on [0, 1], with phi(1) = 0. */
  Real phi(Real u);

  /**
   * Returns the inverse of phi, for t below phi(0); beyond, the engine takes 0 by itself. Solved
   * numerically by default.
   */
  default Real psi(Real t) {
    return t.solveDecreasing(this::phi, 1);
  }

  /** Returns whether psi is known to be completely monotone, so valid in every dimension. */
  default boolean isCompletelyMonotone() {
    return false;
  }

  /**
   * Returns ln((-1)<sup>k</sup> psi<sup>(k)</sup>(t)) for an order k &ge; 1 and t below phi(0), if
   * a formula is known that beats the Taylor series, whose cost is quadratic in k.
   */
  default Optional<Real> logDerivative(Real t, int order) {
    return Optional.empty();
  }

  /**
   * Returns the least v at which dC(u, v)/du of a pair reaches p, if a formula is known that beats
   * solving for it.
   */
  default Optional<Real> conditionalQuantile(Real u, Real p) {
    return Optional.empty();
  }

  /** Returns the frailty: the positive variable whose Laplace transform is psi. */
  default Optional<Real> frailty(Noise noise) {
    return Optional.empty();
  }

  /**
   * Returns what a theorem says about nesting this generator directly under a parent: it suffices
   * that phi<sub>parent</sub>(psi(t)) has a completely monotone derivative.
   */
  default Optional<Validity> validityUnder(Generator parent) {
    return Optional.empty();
  }

  /**
   * Returns the terms (-t)<sup>k</sup> f<sup>(k+1)</sup>(t) / k! of f(t) =
   * phi<sub>parent</sub>(psi(t)) for k from 0 to the order, if a formula is known that is quicker
   * or keeps more digits than the Taylor series of that composition.
   */
  default Optional<List<Real>> slopeUnder(Generator parent, Real t, int order) {
    return Optional.empty();
  }

  /**
   * Returns this generator's frailty given its parent's, V: the variable whose Laplace transform is
   * exp(-V phi<sub>parent</sub>(psi(t))). The cost must stay bounded however large V is.
   */
  default Optional<Real> frailtyUnder(Generator parent, Real parentFrailty, Noise noise) {
    return Optional.empty();
  }

  @Override
  default Optional<Validity> validity(int dimension) {
    return isCompletelyMonotone()
        ? Optional.of(Validity.proved("the inverse generator is completely monotone (Kimberling)"))
        : Optional.empty();
  }
}
