package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardErrorsTest {
  private static final int ROWS = 40_000;
  private static final Sample NORMAL = COPULAS.parse("gaussian(0.8)").sample(ROWS, 1);

  @Test
  void ranksRaiseTheErrorAboveTheInverseInformation() {
    assertThat(error("gaussian(?)", Method.MPL, PseudoObservations.of(NORMAL)))
        .isCloseTo(0.36 / Math.sqrt(ROWS), withinPercentage(4));
    assertThat(error("gaussian(?)", Method.MPL, PseudoObservations.ofUniform(NORMAL)))
        .isCloseTo(0.36 / Math.sqrt(1.64 * ROWS), withinPercentage(4));
  }

  @Test
  void invertingTauHasEsschersVariance() {
    double ofTau = 2 * Math.sqrt(1.0 / 9 - Math.pow(2 / Math.PI * Math.asin(0.4), 2));
    for (String model : List.of("gaussian(?)", "gaussian(?matrix)")) {
      assertThat(error(model, Method.ITAU, PseudoObservations.of(NORMAL)))
          .isCloseTo(Math.PI / 2 * 0.6 * ofTau / Math.sqrt(ROWS), withinPercentage(4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clayton(2)       | clayton(?) | MPL
          gumbel(2)        | frank(?)   | MPL
          frank(6, dim=3)  | frank(?)   | IRHO
          bb1(0.8, 1.5)    | bb1(?, ?)  | ITAU
          frank(4)         | frank(?)   | CHI2
          clayton(2)       | clayton(?) | CHI2
          """)
  void errorsMatchTheSpreadOfReplicates(String truth, String model, Method method) {
    Estimator estimator = COPULAS.estimator(model).using(method).onGrid(5, 4);
    List<Fit> fits =
        IntStream.range(0, 200).mapToObj(seed -> estimator.fit(draw(truth, 500, seed))).toList();
    double[] estimates = fits.stream().mapToDouble(fit -> fit.estimates()[0]).toArray();
    double mean = Arrays.stream(estimates).average().orElseThrow();
    double spread =
        Math.sqrt(Arrays.stream(estimates).map(x -> (x - mean) * (x - mean)).sum() / 199);
    double claimed =
        fits.stream().limit(10).mapToDouble(StandardErrorsTest::error).average().orElseThrow();
    assertThat(claimed).isCloseTo(spread, withinPercentage(18));
  }

  @Test
  void aLargeMatrixHasErrorsToo() {
    Fit fit = COPULAS.fit("gaussian(?matrix)", draw("gaussian(0.5, dim=12)", 1000, 2));
    assertThat(
            fit.parameters().stream()
                .mapToDouble(parameter -> parameter.standardError().orElseThrow())
                .average()
                .orElseThrow())
        .isCloseTo(0.75 / Math.sqrt(1000), withinPercentage(15));
  }

  private static double error(String model, Method method, PseudoObservations data) {
    return error(COPULAS.estimator(model).using(method).fit(data));
  }

  private static double error(Fit fit) {
    return fit.parameters().get(0).standardError().orElseThrow();
  }
}
