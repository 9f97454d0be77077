package org.copula4j.engine.model.transform.copula;

import org.copula4j.api.Measure;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** Recognises kinds of copula by what they state about themselves, whatever their family. */
final class Operands {
  private Operands() {}

  /** Returns whether the cdf is known to be positive all over the inside of the cube. */
  static boolean isPositive(CopulaFormula copula) {
    if (ForwardingFormula.unwrap(copula) instanceof ArchimedeanFormula archimedean) {
      return archimedean.psi().isStrict();
    }
    return copula.dimension() == 2 && copula.closedForm(Measure.WEAK_LOWER_TAIL).orElse(-1) > -1;
  }

  /** Returns a value where the copula's cdf is positive, and another where it is 0. */
  static Real ifPositive(CopulaFormula copula, Real cdf, Real positive, Real zero) {
    return isPositive(copula) ? positive : cdf.constant(0).ifBelow(cdf, positive, zero);
  }

  /** Returns whether a pair is known to be M, the only copula with a tau of 1. */
  static boolean isComonotone(CopulaFormula pair) {
    return pair.closedForm(Measure.KENDALL_TAU).orElse(0) == 1
        && pair.singularMass(2).orElse(0) == 1;
  }

  /**
   * Returns whether a pair is known to be independent; a frailty that varies makes tau positive.
   */
  static boolean isIndependence(CopulaFormula pair) {
    return pair.closedFamily().filter(member -> member.theta() == 0).isPresent()
        || (ForwardingFormula.unwrap(pair) instanceof ArchimedeanFormula archimedean
            && archimedean.generator().isCompletelyMonotone()
            && pair.closedForm(Measure.KENDALL_TAU).orElse(1) == 0);
  }
}
