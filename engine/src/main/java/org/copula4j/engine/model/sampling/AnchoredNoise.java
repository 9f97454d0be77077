package org.copula4j.engine.model.sampling;

import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** Hands out another noise's variables as {@link Anchored} numbers. */
record AnchoredNoise(Noise plain) implements Noise {
  @Override
  public Real constant(double value) {
    return Anchored.free(plain.constant(0)).constant(value);
  }

  @Override
  public Real uniform() {
    return Anchored.free(plain.uniform());
  }

  @Override
  public Real gamma(double shape) {
    return Anchored.free(plain.gamma(shape));
  }
}
