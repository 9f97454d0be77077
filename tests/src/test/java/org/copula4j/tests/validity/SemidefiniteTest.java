package org.copula4j.tests.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.plugins.gaussian.Gaussian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gaussian and t copulas of singular matrices. */
class SemidefiniteTest {
  private static final Copulas COPULAS = Copulas.load();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gaussian(1) | 0.3 | 1 | 1",
        "t(1, 3) | 0.3 | 1 | 1",
        "gaussian(-1) | 0.1 | -1 | 0",
        "t([[1,-1],[-1,1]], 3) | 0.1 | -1 | 0"
      })
  void perfectCorrelationGivesAFrechetBound(String model, double cdf, double tau, double tail) {
    Copula copula = COPULAS.parse(model);
    assertThat(copula.cdf(0.3, 0.8)).isCloseTo(cdf, within(1e-15));
    assertThat(copula.measure(Measure.SPEARMAN_RHO, 0, 1)).isEqualTo(tau);
    assertThat(copula.measure(Measure.UPPER_TAIL, 0, 1)).isEqualTo(tail);
    assertThat(copula.rosenblatt(0.3, 0.5)[1]).isEqualTo(tau > 0 ? 1 : 0);
    assertThat(copula.inverseRosenblatt(0.3, 0.9)[1]).isCloseTo(tau > 0 ? 0.3 : 0.7, within(1e-12));
  }

  /** The orthant probability of three variables is 1/8 + (the sum of asin rho) / (4 pi). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gaussian([[1,0,0.6],[0,1,0.8],[0.6,0.8,1]]) | 0.25",
        "t([[1,0,-0.6],[0,1,0.8],[-0.6,0.8,1]], 4) | 0.14758361765",
        "t([[1,1,0.5],[1,1,0.5],[0.5,0.5,1]], 4) | 0.33333333333",
        "gaussian(-0.5, dim=3) | 0",
        "t(1, 4, dim=3) | 0.5"
      })
  void hasACdfAndSamplesButNoLikelihood(String model, double orthant) {
    Copula copula = COPULAS.parse(model);
    assertThat(copula.singularMass()).isEqualTo(1);
    Estimate cdf = copula.cdfEstimate(0.5, 0.5, 0.5);
    assertThat(cdf.value()).isCloseTo(orthant, within(cdf.error() + 1e-10));
    assertThat(cdf.error()).isLessThan(1e-3);
    Sample rows = copula.sample(20_000, 1);
    long below =
        IntStream.range(0, rows.size())
            .filter(i -> Arrays.stream(rows.row(i)).allMatch(u -> u < 0.5))
            .count();
    assertThat(below / 20_000.0).isCloseTo(orthant, within(0.012));
    assertThatThrownBy(() -> copula.logLikelihood(rows)).hasMessageContaining("singular");
  }

  @Test
  void repeatedVariableAddsNoDegreeOfFreedom() {
    Copula repeated = COPULAS.parse("t([[1,1,0.5],[1,1,0.5],[0.5,0.5,1]], 4)");
    Copula pair = COPULAS.parse("t(0.5, 4)");
    assertThat(repeated.rosenblatt(0.1, 0.1, 0.7)[2])
        .isCloseTo(pair.rosenblatt(0.1, 0.7)[1], within(1e-13));
    assertThat(repeated.inverseRosenblatt(0.1, 0.9, 0.7)[2])
        .isCloseTo(pair.inverseRosenblatt(0.1, 0.7)[1], within(1e-13));
  }

  @Test
  void correlationsOfFewRowsHaveTheRankOfTheRows() {
    Random random = new Random(1);
    double[][] columns = new double[120][];
    Arrays.setAll(columns, j -> DoubleStream.generate(random::nextGaussian).limit(40).toArray());
    assertThat(COPULAS.check(Gaussian.of(Matrices.cosines(columns)), 120).reason())
        .endsWith("the rank is 40");
  }
}
