package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.measures.Fixtures.describe;
import static org.copula4j.tests.measures.Fixtures.measure;

import java.util.Map;
import java.util.Objects;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.engine.describe.Description;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "clayton(2); 0.5; 0.6875", // t + t (1 - t^2) / 2
        "mix([0.5, 0.5], clayton(2), clayton(2)); 0.5; 0.6875",
        "independence(dim=3); 0.5; 0.9666868437595231", // t (1 - ln t + ln^2 t / 2)
        "gaussian(0); 0.5; 0.8465735902799727",
        "comonotone; 0.3; 0.3",
        "mix([0.5, 0.5], comonotone, countermonotone); 0.1; 0.3",
        "kinked; 0.1; 0.5",
        "kinked; 0.25; 1"
      })
  void kendallsFunctionMatchesClosedForms(String model, double level, double expected) {
    assertThat(describe(model).kendallFunction(level).get(0).value())
        .isCloseTo(expected, within(1e-8));
  }

  @Test
  void kendallsFunctionIsSimulatedWhereThereIsNoFormula() {
    Description description = describe("mix([0.5, 0.5], independence, independence, dim=3)");
    Estimate k = description.kendallFunction(0.5).get(0);
    assertThat(description.hasExactKendallFunction()).isFalse();
    assertThat(k.error()).isLessThan(0.005);
    assertThat(k.value()).isCloseTo(0.9666868437595231, within(k.error()));
    assertThatThrownBy(() -> description.kendallFunction(1.5))
        .hasMessageContaining("between 0 and 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "frank(5); true; true",
        "frank(5, dim=3); true; false",
        "clayton(2); true; false",
        "survival(joe(10000)); true; false",
        "flip(clayton(2), [2]); false; false",
        "lopsided; false; false",
        "mix([0.5, 0.5], gumbel(2), survival(gumbel(2))); true; true",
        "t(0.5, 4, dim=20); true; true",
        "gaussian([[1, 0.5, 0.2], [0.5, 1, 0.1], [0.2, 0.1, 1]]); false; true",
        "nested(gumbel(2), 1, nested(gumbel(4), 2, 3)); false; false"
      })
  void symmetriesAreFound(String model, boolean exchangeable, boolean radial) {
    assertThat(describe(model).isExchangeable()).isEqualTo(exchangeable);
    assertThat(describe(model).isRadiallySymmetric()).isEqualTo(radial);
  }

  @Test
  void theMatrixHasEachPairsOwnMeasure() {
    assertThat(
            describe("flip(nested(gumbel(2), 2, nested(gumbel(4), 1, 3)), [3])")
                .matrix(Measure.KENDALL_TAU))
        .isDeepEqualTo(new double[][] {{1, 0.5, -0.75}, {0.5, 1, -0.5}, {-0.75, -0.5, 1}});
  }

  @Test
  void halfAMillionEqualPairsShareOneIntegral() {
    double[][] rho = describe("t(0.5, 4, dim=1000)").matrix(Measure.SPEARMAN_RHO);
    assertThat(rho[999][17]).isEqualTo(measure("t(0.5, 4)", Measure.SPEARMAN_RHO));
  }

  @Test
  void pairsThatAllDifferEachGetTheirValue() {
    int d = 150;
    double[][] correlations = new double[d][d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        correlations[i][j] = i == j ? 1 : 0.9 * StrictMath.cos(i + 1.0) * StrictMath.cos(j + 1.0);
        correlations[j][i] = correlations[i][j];
      }
    }
    double[][] tau =
        describe("gaussian(" + Argument.of(correlations) + ")").matrix(Measure.KENDALL_TAU);
    for (int j = 0; j < d; j++) {
      assertThat(tau[j][d - 1])
          .isCloseTo(2 / Math.PI * Math.asin(correlations[j][d - 1]), within(1e-14));
    }
  }

  /** At gamma = 1 the density is 1 + theta (1 - 3u^2)(1 - 3v^2), and rho is 3 theta / 4. */
  @Test
  void kleinsThetaHasItsValidRange() {
    Map<String, Interval> ranges = describe("klein(one_minus_power(2), 1, 0.1)").ranges();
    assertThat(ranges).containsEntry("theta_valid", Interval.closed(-0.25, 0.5));
    assertEnds(ranges, "rho_over_theta", -0.1875, 0.375);
  }

  /** The slope of ln(1 + x / 10) / ln 1.1 falls from b to b / 1.1. */
  @Test
  void aDistortionHasBoundsOnTauAndRho() {
    double b = 0.1 / Math.log(1.1);
    double a = b / 1.1;
    Map<String, Interval> ranges = describe("distort(fgm(0.9), logarithmic(0.1))").ranges();
    assertEnds(ranges, "tau_bounds", 1 - 0.8 / (a * a), 1 - 0.8 / (b * b));
    assertEnds(ranges, "rho_bounds", 3.3 / (b * b * b) - 3, 3.3 / (a * a * a) - 3);
    assertEnds(describe("distort(fgm(0.9), power(0.5))").ranges(), "tau_bounds", -1, 1);
    assertThat(describe("frank(2)").ranges()).isEmpty();
  }

  private static void assertEnds(
      Map<String, Interval> ranges, String name, double lower, double upper) {
    Interval range = Objects.requireNonNull(ranges.get(name));
    assertThat(range.lower()).isCloseTo(lower, within(1e-10));
    assertThat(range.upper()).isCloseTo(upper, within(1e-10));
  }
}
