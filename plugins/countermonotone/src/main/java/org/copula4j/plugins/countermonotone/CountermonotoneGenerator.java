package org.copula4j.plugins.countermonotone;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

record CountermonotoneGenerator() implements Generator {
  @Override
  public Real phi(Real u) {
    return u.complement();
  }

  @Override
  public Real psi(Real t) {
    return t.complement();
  }

  @Override
  public Optional<Real> conditionalQuantile(Real u, Real p) {
    return Optional.of(u.complement());
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Real u = noise.uniform();
    return Optional.of(List.of(u, u.complement()));
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    if (dimension == 2) {
      return Optional.of(Validity.proved("it is the law of (U, 1 - U)"));
    }
    double volume = 1 - dimension / 2.0;
    return Optional.of(
        Validity.refuted(
            "W gives the box [1/2, 1]^d the volume 1 - d/2; its largest valid dimension is 2",
            new Validity.Witness(
                Collections.nCopies(dimension, 0.5), Collections.nCopies(dimension, 1.0), volume)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU, SPEARMAN_RHO, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(-1);
      case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(0);
      default -> OptionalDouble.empty();
    };
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(1);
  }
}
