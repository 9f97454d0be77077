package org.copula4j.tests.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.gof.StatisticDensity;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.spi.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlottedValuesTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final Description CLAYTON = Description.of(COPULAS.parse("clayton(2)"));

  @Test
  void generatorIsAtTheStatedScale() {
    assertThat(CLAYTON.generator(0.25, 0.5))
        .containsExactly(new double[] {7.5, 1.5}, within(1e-12));
    assertThat(Description.of(COPULAS.parse("clayton(3000)")).generator(0.5))
        .containsExactly(Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> CLAYTON.generator(0)).hasMessageContaining("strictly between");
  }

  @Test
  void bulkCdfCoversTheBoundary() {
    Sample points =
        Sample.ofColumns(new double[] {0.5, 0, 1, 0.3}, new double[] {0.25, 0.4, 0.7, 1});
    assertThat(CLAYTON.cdf(points))
        .containsExactly(new double[] {1 / Math.sqrt(19), 0, 0.7, 0.3}, within(1e-14));
    assertThatThrownBy(() -> CLAYTON.cdf(Sample.ofRows(new double[] {0.5, 2})))
        .hasMessageContaining("unit cube");
  }

  @Test
  void tailConcentrationTendsToTheCoefficients() {
    assertThat(CLAYTON.tailConcentration(1e-9, 0.75, 1 - 1e-12))
        .containsExactly(new double[] {Math.sqrt(0.5), 12 / Math.sqrt(23) - 2, 0}, within(1e-10));
  }

  @Test
  void sampleCurvesCountRows() {
    // The rows have 0, 0, 2, 3 and 3 of the 4 others below them.
    EmpiricalCopula empirical =
        EmpiricalCopula.of(
            PseudoObservations.of(
                Sample.ofColumns(new double[] {1, 2, 3, 4, 5}, new double[] {2, 1, 3, 5, 4})));
    assertThat(empirical.kendallFunction(0.1, 0.5, 0.7, 0.75)).containsExactly(0.4, 0.6, 0.6, 1);
    assertThat(empirical.tailConcentration(0.2, 0.4, 0.5, 0.6, 0.8))
        .containsExactly(new double[] {0, 1, 1.2, 1, 0}, within(1e-14));
  }

  @Test
  void kernelEstimateHasTheMomentsOfEpanechnikovBumps() {
    StudyResult study =
        COPULAS
            .goodnessOfFit(TestKind.CHI2, "independence")
            .onGrid(3, 3)
            .study(COPULAS.parse("independence"), 300, 1)
            .run(50);
    StatisticDensity density = StatisticDensity.of(study);
    double mass = 0;
    double variance = 0;
    for (int i = -2000; i < 5000; i++) {
      double x = i / 100.0;
      mass += density.estimate(x) / 100;
      variance += density.estimate(x) / 100 * Math.pow(x - study.meanStatistic(), 2);
    }
    assertThat(mass).isCloseTo(1, within(1e-4));
    assertThat(variance)
        .isCloseTo(
            study.varianceOfStatistic() * 49 / 50 + Math.pow(density.bandwidth(), 2) / 5,
            within(1e-3));
    assertThat(density.chiSquare(3)).isCloseTo(0.75 * Math.exp(-1.5), within(1e-14));
  }

  /** Clayton's C(t, t) / t at 2 is 1 / sqrt(2 - t^2). */
  @ParameterizedTest
  @ValueSource(strings = {"ranked", "uniform", "tied", "censored"})
  void theBandCoversTheTrueConcentration(String kind) {
    Copula truth = COPULAS.parse("clayton(2)");
    Sample all = truth.sample(200 * 400, 1);
    int covered = 0;
    for (int first = 0; first < all.size(); first += 400) {
      double[] x = Arrays.copyOfRange(all.column(0), first, first + 400);
      double[] y = Arrays.copyOfRange(all.column(1), first, first + 400);
      PseudoObservations.Builder builder =
          PseudoObservations.builder().uniform(kind.equals("uniform"));
      if (kind.equals("tied")) {
        Arrays.setAll(x, i -> Math.floor(4 * x[i]));
      } else if (kind.equals("censored")) {
        builder.leftCensored(0, Booleans.toArray(Arrays.stream(x).mapToObj(u -> u < 0.2).toList()));
        Arrays.setAll(x, i -> Math.max(0.2, x[i]));
      }
      Interval band =
          EmpiricalCopula.of(builder.buildFromColumns(x, y)).tailConcentrationBand(0.1).get(0);
      covered += band.contains(1 / Math.sqrt(1.99)) ? 1 : 0;
      if (kind.equals("ranked")) {
        assertThat(band.upper() - band.lower()).isLessThan(0.31);
      }
    }
    assertThat(covered).as("of 200").isGreaterThanOrEqualTo(184);
  }
}
