package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.function.UnaryOperator;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * How likely a copula makes the values of its first variables, to weigh it against other copulas.
 */
final class Evidence {
  /** A value counts as lying on an atom within this relative distance, which absorbs rounding. */
  private static final double WIDTH = 0x1p-44;

  /** A rise of a conditional cdf over so short a distance is an atom. */
  private static final double LEAST_ATOM = 1e-6;

  /** An atom outweighs any density. */
  private static final double ATOM_AS_DENSITY = 0x1p100;

  private Evidence() {}

  /**
   * Returns the log-density of two or more values, with a vast factor for each that hits an atom.
   */
  static Real log(CopulaFormula copula, List<Real> given) {
    CopulaFormula margin = Variables.margin(copula, Variables.first(given.size()));
    if (margin.singularMass(given.size()).orElse(0) == 0) {
      return margin.logDensity(given);
    }
    Real zero = given.get(0).constant(0);
    Real product = zero.constant(1);
    for (int k = 1; k < given.size(); k++) {
      List<Real> before = given.subList(0, k);
      UnaryOperator<Real> cdf = v -> margin.conditional(before, v);
      Real value = given.get(k);
      Real atom =
          cdf.apply(value.plus(value.complement().min(value).times(WIDTH)))
              .minus(cdf.apply(value.times(1 - WIDTH)));
      Real factor =
          atom.ifBelow(
              zero.constant(LEAST_ATOM), value.derivative(cdf), atom.times(ATOM_AS_DENSITY));
      product = zero.ifBelow(product, product.times(factor), zero);
    }
    return product.log();
  }
}
