package org.copula4j.engine.model.sampling;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.sampling.laplace.FrailtyTable;
import org.copula4j.engine.model.sampling.laplace.LatticeFrailty;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** Draws a frailty from whichever table fits it: that of a lattice or that of a smooth law. */
public final class TabulatedFrailty {
  private TabulatedFrailty() {}

  /** Returns a generator's frailty, or nothing if it has none that a table can hold. */
  public static Optional<Real> of(Generator generator, Noise noise) {
    return attempt(() -> LatticeFrailty.of(generator).quantile(noise.uniform()))
        .or(() -> attempt(() -> draw(FrailtyTable.of(generator), noise)));
  }

  /**
   * Returns a generator's frailty given some variables, or nothing if no table can hold it.
   *
   * @param transform the Laplace transform of the frailty given those variables
   */
  public static Optional<Real> given(
      Generator generator, UnaryOperator<Real> transform, Noise noise) {
    if (!new InverseGenerator(generator).isStrict()) {
      return Optional.empty();
    }
    return attempt(() -> LatticeFrailty.reweighted(generator, transform).quantile(noise.uniform()))
        .or(() -> attempt(() -> draw(FrailtyTable.ofTransform(transform), noise)));
  }

  static Real draw(FrailtyTable table, Noise noise) {
    return table.logQuantile().atProbability(noise.uniform()).exp();
  }

  private static Optional<Real> attempt(Supplier<Real> frailty) {
    try {
      return Optional.of(frailty.get());
    } catch (CopulaException doesNotApply) {
      return Optional.empty();
    }
  }
}
