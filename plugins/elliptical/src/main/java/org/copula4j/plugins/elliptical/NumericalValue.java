package org.copula4j.plugins.elliptical;

import java.util.List;
import java.util.Optional;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** A numerical value that counts as constant in a derivative; {@link Gradient} adds the slope. */
interface NumericalValue extends Procedure {
  @Override
  default Optional<Real> derivative(List<Real> arguments, int index) {
    return Optional.of(arguments.get(0).constant(0));
  }
}
