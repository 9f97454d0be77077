package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
  private static double score(String model, PseudoObservations data, int folds) {
    return COPULAS.fit(model, data).crossValidatedLogLikelihood(folds, Execution.sequential());
  }

  /** Frank's family fits a 2 x 2 table exactly, so leaving one out has a closed form. */
  @Test
  void leavingOneOutOfATableSplitsItsHeavyRows() {
    double[] x = {0, 0, 1, 1};
    double[] y = {0, 1, 0, 1};
    double[] counts = {8, 2, 2, 8};
    PseudoObservations table = PseudoObservations.builder().weights(counts).buildFromColumns(x, y);
    double expected = 0;
    for (int cell = 0; cell < 4; cell++) {
      double[] rest = counts.clone();
      rest[cell]--;
      double theta = frankThrough((rest[0] + rest[1]) / 19, (rest[0] + rest[2]) / 19, rest[0] / 19);
      double low = frank(0.5, 0.5, theta);
      expected += counts[cell] * Math.log((x[cell] == y[cell] ? low : 0.5 - low) / 0.25);
    }
    assertThat(score("frank(?)", table, 20)).isCloseTo(expected, within(0.01));
  }

  private static double frank(double u, double v, double theta) {
    return -Math.log1p(Math.expm1(-theta * u) * Math.expm1(-theta * v) / Math.expm1(-theta))
        / theta;
  }

  private static double frankThrough(double u, double v, double mass) {
    return new BrentSolver(1e-10).solve(100, theta -> frank(u, v, theta) - mass, 0.1, 30);
  }

  @Test
  void eachRowIsScoredOnceWhateverTheThreads() {
    PseudoObservations data = draw("gumbel(2)", 103, 1);
    assertThat(score("gumbel(2)", data, 5))
        .isCloseTo(COPULAS.parse("gumbel(2)").logLikelihood(data.points()), within(1e-9));
    assertThat(COPULAS.fit("gumbel(?)", data).crossValidatedLogLikelihood(5, Execution.parallel()))
        .isEqualTo(score("gumbel(?)", data, 5));
    assertThatThrownBy(() -> score("gumbel(?)", data, 101)).hasMessageContaining("from 2 to 100");
  }

  @Test
  void aMatrixThatFollowsNoiseLosesToTheTrueCommonCorrelation() throws IOException {
    String rows = Shell.result("sample", "gaussian(0.5)", "--dim", 8, "-n", 50, "--seed", 1);
    String line = "fit - --model gaussian(?) --model gaussian(?matrix) --no-std-errors --folds 5";
    JsonNode json =
        new ObjectMapper().readTree(Shell.reading(rows, (line + " --json").split(" ", -1)).out());
    JsonNode common = json.at("/fits/0");
    JsonNode matrix = json.at("/fits/1");
    assertThat(matrix.get("log_likelihood").asDouble())
        .isGreaterThan(common.get("log_likelihood").asDouble());
    assertThat(matrix.get("cv_log_likelihood").asDouble())
        .isLessThan(common.get("cv_log_likelihood").asDouble() - 10);
    assertThat(Shell.reading(rows, line.split(" ", -1)).out())
        .contains("held out", "highest for gaussian(?).");
  }
}
