package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.api.Measure.KENDALL_TAU;
import static org.copula4j.api.Measure.SPEARMAN_RHO;
import static org.copula4j.tests.measures.Fixtures.measure;

import java.util.List;
import org.copula4j.api.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankCorrelationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "bare(clayton(2)); 0.5",
        "bare(clayton(-0.5)); -0.3333333333333333",
        "bare(clayton(10000)); 0.9998000399920016",
        "bare(gumbel(3000)); 0.9996666666666667",
        "bare(gumbel(1.0009765625)); 0.000975609756097561",
        "joe(2); 0.35506593315177356", // 2 - pi^2 / 6
        "bare(frank(1e-5)); 1.11111111111e-6",
        "bare(countermonotone); -1",
        "kinked; -0.5"
      })
  void tauOfAGeneratorComesFromPhiAlone(String model, double tau) {
    assertThat(measure(model, KENDALL_TAU)).isCloseTo(tau, within(2e-13));
  }

  @Test
  void tauKeepsItsDigitsNearIndependenceAndAtStrongDependence() {
    assertThat(measure("frank(1e-5)", KENDALL_TAU)).isCloseTo(1.11111111111e-6, within(1e-17));
    assertThat(measure("joe(20)", KENDALL_TAU)).isCloseTo(0.905940, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "bare(fgm(0.9)); 0.2; 0.3",
        "bare(comonotone); 1; 1",
        "clayton(-0.5); -0.3333333333333333; -0.4666666666666667",
        "outer(countermonotone, power(2)); 0; 0.14159265358979323", // pi - 3
        // Frechet's family: (a - b)(a + b + 2) / 3 and a - b.
        "bare(mix([0.5, 0.2, 0.3], comonotone, countermonotone, independence)); 0.27; 0.3",
        // Cuadras and Auge's: a / (2 - a) and 3a / (4 - a).
        "power_mean(comonotone, independence, 0.4, 0); 0.25; 0.3333333333333333",
        // ab / (a - ab + b) and 3ab / (2a - ab + 2b).
        "lopsided; 0.27906976744186046; 0.3673469387755102",
        "bare(gaussian(0.5)); 0.3333333333333333; 0.4825837395309974"
      })
  void kinksAndSingularPartsCostNoAccuracy(String model, double tau, double rho) {
    assertThat(measure(model, KENDALL_TAU)).isCloseTo(tau, within(1e-9));
    assertThat(measure(model, SPEARMAN_RHO)).isCloseTo(rho, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"frank(500)", "frank(-300)", "gaussian(0.999999)"})
  void thinRidgesAreResolved(String model) {
    String integrated = "bare(mix([0.5, 0.5], " + model + ", " + model + "))";
    for (Measure measure : List.of(KENDALL_TAU, SPEARMAN_RHO)) {
      assertThat(measure(integrated, measure)).isCloseTo(measure(model, measure), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-ln((exp(-60*u) - 1)/(exp(-60) - 1)); frank(60)",
        "(1e9 + (1 - u)^2) - 1e9; outer(countermonotone, power(2))"
      })
  void aGeneratorThatCancelsInDoublesKeepsItsMeasures(String phi, String same) {
    String typed = "archimedean(\"" + phi + "\")";
    assertThat(measure(typed, KENDALL_TAU)).isCloseTo(measure(same, KENDALL_TAU), within(2e-13));
    assertThat(measure(typed, SPEARMAN_RHO)).isCloseTo(measure(same, SPEARMAN_RHO), within(1e-8));
  }
}
