package org.copula4j.tests.support;

import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** States phi alone, but vouches for it, for tests that are not about validity. */
public record Vouched(Generator formula) implements Generator {
  @Override
  public Real phi(Real u) {
    return formula.phi(u);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(Validity.proved("it is a textbook family"));
  }
}
