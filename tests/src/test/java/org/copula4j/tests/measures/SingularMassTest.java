package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.measures.Fixtures.COPULAS;

import java.util.Arrays;
import org.copula4j.api.Copula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SingularMassTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "bare(countermonotone); 2; 1",
        "bare(clayton(-0.5)); 3; 1",
        "outer(countermonotone, power(4)); 2; 0.25", // -phi(0) / phi'(0)
        "kinked; 2; 1",
        "survival(kinked); 2; 1",
        "lopsided; 2; 0.27906976744186046", // ab / (a - ab + b)
        "power_mean(comonotone, independence, 0.4, 0); 2; 0.25",
        "bare(mix([0.5, 0.2, 0.3], comonotone, countermonotone, frank(3))); 2; 0.7"
      })
  void massOnCurvesIsMeasuredAndBarsADensity(String model, int dimension, double mass) {
    Copula copula = COPULAS.parse(model, dimension);
    assertThat(copula.singularMass()).isCloseTo(mass, within(1e-7));
    double[] point = Arrays.copyOf(new double[] {0.6, 0.7, 0.8}, dimension);
    assertThatThrownBy(() -> copula.density(point)).hasMessageContaining("singular part");
  }

  @Test
  void massInThreeDimensionsIsWhatTheDensityLeaves() {
    Copula copula = COPULAS.parse("bare(mix([0.3, 0.7], comonotone, independence))", 3);
    assertThat(copula.singularMass()).isCloseTo(0.3, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bare(clayton(-0.99))",
        "bare(frank(40))",
        "bare(survival(clayton(-0.9)))",
        "bare(survival(frank(-30)))",
        "bare(klein(capped_reciprocal(1), 1, 0.2))"
      })
  void aBranchWithoutAJumpHasNoMass(String model) {
    Copula copula = COPULAS.parse(model);
    assertThat(copula.singularMass()).isZero();
    assertThat(copula.density(0.45, 0.55)).isPositive();
  }
}
