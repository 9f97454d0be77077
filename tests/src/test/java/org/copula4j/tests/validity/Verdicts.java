package org.copula4j.tests.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.copula4j.api.Validity;
import org.copula4j.api.Validity.Witness;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;

/** What the tests of this package share. */
final class Verdicts {
  static final Copulas COPULAS = Copulas.load();

  private Verdicts() {}

  static Validity check(String model, int dimension) {
    return COPULAS.check(COPULAS.term(model), dimension);
  }

  static Model model(String text, int dimension) {
    return BuiltCopula.of(COPULAS.parse("independence"))
        .assembler()
        .assemble(COPULAS.term(text), dimension);
  }

  static Witness witnessOf(Validity validity, int dimension) {
    assertThat(validity.status()).as("%s", validity).isEqualTo(Validity.Status.REFUTED);
    assertThat(validity.witness()).as("%s", validity).isPresent();
    Witness box = validity.witness().orElseThrow();
    assertThat(box.lower()).hasSize(dimension);
    assertThat(box.volume()).isNegative();
    for (int j = 0; j < dimension; j++) {
      assertThat(box.lower().get(j)).isNotNegative().isLessThan(box.upper().get(j));
      assertThat(box.upper().get(j)).isLessThanOrEqualTo(1);
    }
    return box;
  }

  /** Sums a cdf that is written out in plain doubles over the corners of the witness. */
  static void assertWitness(Validity validity, int dimension, ToDoubleFunction<double[]> cdf) {
    Witness box = witnessOf(validity, dimension);
    double volume = 0;
    for (int lowered = 0; lowered < 1 << dimension; lowered++) {
      double[] corner = new double[dimension];
      for (int j = 0; j < dimension; j++) {
        corner[j] = ((lowered >> j & 1) == 1 ? box.lower() : box.upper()).get(j);
      }
      double value = Arrays.stream(corner).anyMatch(u -> u == 0) ? 0 : cdf.applyAsDouble(corner);
      volume += Integer.bitCount(lowered) % 2 == 0 ? value : -value;
    }
    assertThat(box.volume()).isCloseTo(volume, withinPercentage(0.01));
  }
}
