package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerboardTest {
  /** Half the mass is even on (0, 1/2]^2, and a quarter on each of two squares on the diagonal. */
  private static final String BLOCKS = "checkerboard([[1, 1], [1, 1], [5, 7], [6, 8]])";

  @Test
  void smallTableHasTheValuesWorkedOutByHand() {
    Copula copula = Data.COPULAS.parse(BLOCKS);
    assertThat(copula.cdf(0.25, 0.6)).isCloseTo(0.25, within(1e-15));
    assertThat(copula.cdf(0.6, 0.7)).isCloseTo(0.5 + 0.25 * 0.4 * 0.8, within(1e-15));
    assertThat(copula.survival(0.8, 0.9)).isCloseTo(0.25 * 0.8 * 0.4, within(1e-15));
    assertThat(copula.density(0.1, 0.4)).isCloseTo(2, within(1e-14));
    assertThat(copula.density(0, 0)).isCloseTo(2, within(1e-14));
    assertThat(copula.density(0.1, 0.9)).isZero();
    assertThat(copula.rosenblatt(0.6, 0.7)[1]).isCloseTo(0.8, within(1e-14));
    assertThat(copula.inverseRosenblatt(0.6, 0.8)[1]).isCloseTo(0.7, within(1e-12));
    // An ordinal sum of independence on lengths a has tau = 1 - sum a^2 and rho = 1 - sum a^3.
    assertThat(copula.measure(Measure.KENDALL_TAU, 0, 1)).isCloseTo(5.0 / 8, within(1e-15));
    assertThat(copula.measure(Measure.SPEARMAN_RHO, 0, 1)).isCloseTo(27.0 / 32, within(1e-15));
    assertThat(copula.measure(Measure.WEAK_UPPER_TAIL, 0, 1)).isZero();
    assertThat(
            Data.COPULAS.parse("flip(" + BLOCKS + ", [2])").measure(Measure.WEAK_LOWER_TAIL, 0, 1))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 1_000_000_000})
  void cdfIsTheMeanOfTheBoxesAndTheSamplerFollowsIt(int levels) {
    Sample rows = Data.coarsened(Data.COPULAS.parse("gumbel(2)", 3).sample(200, 1), levels);
    Copula copula = Data.COPULAS.checkerboard(PseudoObservations.of(rows));
    EmpiricalCopula drawn =
        EmpiricalCopula.of(PseudoObservations.ofUniform(copula.sample(40_000, 2)));
    Sample points = Data.COPULAS.parse("independence", 3).sample(20, 3);
    for (int i = 0; i < points.size(); i++) {
      double[] u = points.row(i);
      assertThat(copula.cdf(u)).isCloseTo(meanOfBoxes(rows, u), within(1e-13));
      assertThat(drawn.cdf(u)).isCloseTo(copula.cdf(u), within(0.01));
      assertThat(copula.cdf(1 - 1e-15, u[1], 1 - 1e-15)).isCloseTo(u[1], within(1e-13));
      assertThat(copula.rosenblatt(copula.inverseRosenblatt(u))).containsExactly(u, within(1e-8));
    }
  }

  private static double meanOfBoxes(Sample rows, double[] u) {
    double sum = 0;
    for (int i = 0; i < rows.size(); i++) {
      double share = 1;
      for (int j = 0; j < u.length; j++) {
        double own = rows.get(i, j);
        long below = Arrays.stream(rows.column(j)).filter(x -> x < own).count();
        long equal = Arrays.stream(rows.column(j)).filter(x -> x == own).count();
        share *= Math.max(0, Math.min(1, (u[j] * rows.size() - below) / equal));
      }
      sum += share;
    }
    return sum / rows.size();
  }

  @Test
  void largeOneParsesBackAndTransforms() {
    Copula copula = Data.COPULAS.checkerboard(Data.draws("clayton(2)", 20_000, 1));
    assertThat(Data.COPULAS.parse(copula.toString())).isEqualTo(copula);
    assertThat(copula.measure(Measure.KENDALL_TAU, 0, 1)).isCloseTo(0.5, within(0.015));
    Copula mixed = Data.COPULAS.parse("mix([0.5, 0.5], survival(" + copula + "), independence)");
    assertThat(mixed.cdf(0.3, 0.6))
        .isCloseTo((0.3 + 0.6 - 1 + copula.cdf(0.7, 0.4) + 0.18) / 2, within(1e-12));
    Copula distorted = Data.COPULAS.parse("distort(" + copula + ", power(0.5))");
    assertThat(distorted.cdf(0.25, 0.49))
        .isCloseTo(StrictMath.pow(copula.cdf(0.5, 0.7), 2), within(1e-12));
    assertThat(
            EmpiricalCopula.of(PseudoObservations.ofUniform(distorted.sample(5000, 1)))
                .cdf(0.25, 0.49))
        .isCloseTo(distorted.cdf(0.25, 0.49), within(0.025));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "checkerboard([[1, 2], [2], [3, 1]]) | all of one length",
        "checkerboard([[1, 2], [2, ?], [3, 1]]) | rows of numbers",
        "checkerboard(3) | rows of numbers",
        "checkerboard([[1, 2], [2, 1]]) | too few rows",
        "checkerboard([[1, 2], [1, 3], [1, 1]]) | constant",
        "checkerboard([[1], [2], [3]]) | dimension"
      })
  void badTablesAreRefused(String text, String message) {
    assertThatThrownBy(() -> Data.COPULAS.parse(text))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }
}
