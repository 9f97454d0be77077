package org.copula4j.plugins.elliptical;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Estimate;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * Zero, with the derivatives of a cdf. Added to a {@link NumericalValue}, which has the value and
 * no slope, it makes every derivative the exact formula, however the quadrature encodes its
 * arguments and its result.
 */
record Gradient(CopulaFormula copula) implements Procedure {
  @Override
  public double apply(double[] u) {
    return 0;
  }

  @Override
  public Estimate estimate(double[] u) {
    return new Estimate(0, 0);
  }

  @Override
  public Optional<Real> derivative(List<Real> u, int index) {
    return Optional.of(copula.partial(u, List.of(index)));
  }
}
