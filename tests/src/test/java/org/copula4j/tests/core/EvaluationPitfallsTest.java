package org.copula4j.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that have broken other copula libraries. */
class EvaluationPitfallsTest {
  private static final Copulas COPULAS = Copulas.load();

  @ParameterizedTest
  @CsvSource({
    "frank(80), 0.491335660243",
    "clayton(10000), 0.499965343842",
    "gumbel(3000), 0.499919921660",
    "clayton(1e-17), 0.25"
  })
  void cdfSurvivesExtremeParameters(String model, double expected) {
    assertThat(COPULAS.parse(model).cdf(0.5, 0.5)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gumbel(1)", "frank(0)", "clayton(0)", "joe(1)", "amh(0)", "gumbel_barnett(0)"})
  void limitParametersAreIndependence(String model) {
    for (int dimension : new int[] {2, 3}) {
      Copula copula = COPULAS.parse(model, dimension);
      double[] u = Arrays.copyOf(new double[] {0.3, 0.2, 1}, dimension);
      assertThat(copula.cdf(u)).isCloseTo(0.06, within(1e-16));
      assertThat(copula.density(u)).isCloseTo(1, within(1e-12));
      assertThat(Arrays.stream(copula.sample(4000, 1).column(1)).average().orElseThrow())
          .isCloseTo(0.5, within(0.02));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gumbel(2)", "clayton(-0.7)", "survival(joe(3))", "gaussian(0.4)", "comonotone"})
  void boundaryOfTheCdfIsExact(String model) {
    Copula copula = COPULAS.parse(model);
    assertThat(copula.cdf(0, 0.3)).isZero();
    assertThat(copula.cdf(0.3, 1)).isEqualTo(0.3);
    assertThat(copula.cdf(1, 1)).isEqualTo(1);
    assertThat(copula.survival(0, 0.25)).isEqualTo(0.75);
    assertThat(copula.survival(1, 0.25)).isZero();
  }

  @Test
  void densityOnTheBoundaryIsItsLimit() {
    assertThat(COPULAS.parse("frank(-2.5)").density(0, 0)).isCloseTo(0.223563724585, within(1e-12));
    assertThat(COPULAS.parse("frank(-2.5)").density(1, 0)).isCloseTo(2.72356372458, within(1e-11));
    assertThat(COPULAS.parse("clayton(2)").density(1, 0.5)).isCloseTo(3 * 0.25, within(1e-12));
    assertThat(COPULAS.parse("clayton(2)").density(0, 0)).isInfinite();
    assertThat(COPULAS.parse("clayton(2)").density(0, 0.5)).isZero();
    assertThat(COPULAS.parse("gumbel(1.2)").density(0, 0.5)).isZero();
  }

  @Test
  void densityOnAKinkIsThatOfOneSide() {
    Copula kinked = COPULAS.parse("klein(capped_reciprocal(1), 1, 0.2)");
    // The slope of u s(u) is 1 before the kink and -1 after it.
    assertThat(kinked.density(0.5, 0.5)).isCloseTo(1.2, within(1e-12));
  }

  @Test
  void generatorThatIsUndefinedAtZeroEndsAtItsLimit() {
    // With phi(0) = 1, the zero set is where phi(u) + phi(v) >= 1.
    Copula copula = COPULAS.parse("archimedean(\"1 - u + u * ln(u)\")");
    assertThat(copula.cdf(0.1, 0.1)).isZero();
    Sample sample = copula.simulation(1).using("radial").take(500, Execution.sequential());
    for (int i = 0; i < sample.size(); i++) {
      assertThat(Arrays.stream(sample.row(i)).map(u -> 1 - u + u * Math.log(u)).sum())
          .isLessThan(1 + 1e-9);
    }
  }

  @Test
  void conditionalIsOfTheSecondGivenTheFirst() {
    assertThat(COPULAS.parse("frank(5)").rosenblatt(0.3, 0.7))
        .containsExactly(new double[] {0.3, 0.902191890425}, within(1e-12));
  }

  @Test
  void survivalKeepsItsDigitsInTheCorner() {
    // Frank's copula is radially symmetric.
    Copula frank = COPULAS.parse("frank(5)");
    assertThat(frank.survival(1 - 0x1p-40, 1 - 0x1p-45))
        .isCloseTo(5 / -Math.expm1(-5) * 0x1p-85, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"comonotone", "countermonotone", "clayton(-1)", "survival(comonotone)"})
  void singularModelsHaveNoLikelihood(String model) {
    assertThatThrownBy(() -> COPULAS.parse(model).logDensity(0.3, 0.4))
        .hasMessageContaining("singular");
  }

  @Test
  void pointsOutsideTheCubeAreRefused() {
    Copula copula = COPULAS.parse("joe(2)");
    assertThatThrownBy(() -> copula.cdf(0.5, 1.5)).hasMessageContaining("coordinate 2 is 1.5");
    assertThatThrownBy(() -> copula.cdf(0.5)).hasMessageContaining("dimension 2");
    Sample rows = Sample.ofRows(new double[] {0.5, 0.5}, new double[] {Double.NaN, 0.5});
    assertThatThrownBy(() -> copula.logLikelihood(rows)).hasMessageStartingWith("row 2:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clayton(2)", "gumbel(2)", "frank(6)", "joe(2)", "amh(0.8)"})
  void densityInAThousandDimensionsIntegratesToItsMargin(String model) {
    Copula whole = COPULAS.parse(model, 1000);
    double[] u = whole.sample(1, 5).row(0);
    double margin = COPULAS.parse(model, 999).logDensity(Arrays.copyOf(u, 999));
    int nodes = 100;
    double[][] rows = new double[nodes][];
    for (int i = 0; i < nodes; i++) {
      rows[i] = u.clone();
      rows[i][999] = (1 - Math.cos(Math.PI * (i + 0.5) / nodes)) / 2;
    }
    double[] logs = whole.logDensities(Sample.ofRows(rows), Execution.sequential());
    double integral = 0;
    for (int i = 0; i < nodes; i++) {
      integral +=
          Math.exp(logs[i] - margin) * Math.sin(Math.PI * (i + 0.5) / nodes) * Math.PI / 2 / nodes;
    }
    assertThat(integral).isCloseTo(1, within(1e-3));
  }
}
