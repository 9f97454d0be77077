package org.copula4j.tests.markets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.backtest.Backtest;
import org.copula4j.engine.backtest.BacktestResult;
import org.copula4j.engine.backtest.Breaches;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final double[] HELD = {-0.5, -0.5};

  private static JointEstimator estimator(String model, String margin) {
    return JointEstimator.of(COPULAS.estimator(model), MarginEstimator.parse(margin));
  }

  private static BacktestResult run(Backtest plan, double[][] columns, Execution execution) {
    return plan.run(Sample.ofColumns(columns), Stocks.PAIR, HELD, 1, execution);
  }

  @ParameterizedTest
  @CsvSource({"garch, 1", "ewma, 1", "none, 1", "garch, 7"})
  void noForecastSeesItsOwnDay(String filter, int refit) {
    JointEstimator plain = estimator("clayton(?)", "normal");
    Backtest plan =
        Backtest.of(
                filter.equals("none") ? plain : plain.filteredBy(Filter.parse(filter)), 280, 0.99)
            .withScenarios(1000)
            .refittingEvery(refit);
    double[] before =
        run(plan, Stocks.columns(Stocks.PAIR, 300), Execution.sequential()).valuesAtRisk();
    // The first day, one inside a task, and the first of a later task.
    for (int day : new int[] {0, 3, 14, 16}) {
      double[][] crashed = Stocks.columns(Stocks.PAIR, 300);
      Arrays.stream(crashed)
          .forEach(
              column ->
                  Arrays.setAll(column, row -> row < 280 + day ? column[row] : column[row] - 0.1));
      BacktestResult result = run(plan, crashed, Execution.parallel());
      assertThat(result.valuesAtRisk()).startsWith(Arrays.copyOf(before, day + 1));
      assertThat(result.breaches().on(day)).isTrue();
      assertThat(result.valuesAtRisk()[day + 1]).isGreaterThan(before[day + 1]);
    }
  }

  @Test
  void aForecastIsThatOfItsWindowAlone() {
    double[][] returns = Stocks.columns(Stocks.PAIR, 103);
    BacktestResult result =
        run(
            Backtest.of(estimator("gaussian(0.6)", "normal"), 100, 0.99).withScenarios(200_000),
            returns,
            Execution.parallel());
    assertThat(result.rows()).containsExactly(100, 101, 102);
    double[] x = Arrays.copyOfRange(returns[0], 2, 102);
    double[] y = Arrays.copyOfRange(returns[1], 2, 102);
    double a = StatUtils.populationVariance(x);
    double b = StatUtils.populationVariance(y);
    double expected =
        (2.326348 * Math.sqrt(a + b + 1.2 * Math.sqrt(a * b))
                - StatUtils.mean(x)
                - StatUtils.mean(y))
            / 2;
    assertThat(result.valuesAtRisk()[2]).isCloseTo(expected, withinPercentage(1.5));
    assertThat(result.losses()[2]).isEqualTo(-0.5 * returns[0][102] - 0.5 * returns[1][102]);
  }

  /**
   * The expected values are from R: dbinom, and the deviance of a logistic regression on the day
   * before.
   */
  @Test
  void theTestsAgreeWithR() {
    boolean[] flags = new boolean[250];
    IntStream.of(10, 11, 50, 120, 121, 122, 200).forEach(day -> flags[day - 1] = true);
    Breaches breaches = Breaches.of(0.99, flags);
    assertThat(breaches.kupiecPValue()).isCloseTo(1.904923089e-2, within(1e-10));
    assertThat(breaches.christoffersenPValue()).isCloseTo(2.401498219e-4, within(1e-11));
    assertThat(breaches.conditionalCoveragePValue()).isCloseTo(7.543214966e-5, within(1e-11));
    Breaches none = Breaches.of(0.99, new boolean[250]);
    assertThat(none.christoffersenPValue()).isEqualTo(1);
    assertThat(none.conditionalCoveragePValue()).isCloseTo(Math.pow(0.99, 250), within(1e-12));
  }

  @Test
  void aDayWithAGapIsCountedAndLeftOut() {
    double[][] returns = Stocks.columns(Stocks.PAIR, 105);
    returns[1][101] = Double.NaN;
    BacktestResult result =
        run(
            Backtest.of(
                estimator("frank(?)", "empirical").filteredBy(Filter.ewma(0.94)), 100, 0.95),
            returns,
            Execution.parallel());
    assertThat(result.rows()).containsExactly(100, 102, 103, 104);
    assertThat(result.skipped()).isEqualTo(1);
    assertThat(result.warnings()).anyMatch(text -> text.contains("the tests are weak"));
  }

  @Test
  void theCommandPrintsAndDraws(@TempDir Path directory) throws IOException {
    Path picture = directory.resolve("backtest.svg");
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Shell.result(
                    "backtest",
                    Stocks.FILE,
                    "--returns",
                    "log",
                    "--columns",
                    "DAX,CAC,FTSE",
                    "--model",
                    "vine(tree(pair(1, 2, frank(?)), pair(2, 3, gumbel(?))))",
                    "--window",
                    1850,
                    "--refit",
                    5,
                    "--filter",
                    "garch",
                    "--weights",
                    "-1",
                    "--level",
                    0.9,
                    "--seed",
                    1,
                    "--json",
                    "-o",
                    picture));
    assertThat(json.get("days").asInt()).isEqualTo(9);
    assertThat(json.get("line").get(8).asInt()).isEqualTo(1861);
    long breaches =
        IntStream.range(0, 9)
            .filter(
                day -> json.get("loss").get(day).asDouble() > json.get("var").get(day).asDouble())
            .count();
    assertThat(json.get("breaches").asLong()).isEqualTo(breaches).isPositive();
    assertThat(picture).content().contains("Breaches: " + breaches + " in 9 days");
  }

  @Test
  void aWindowAsLongAsTheTableIsRefused() {
    Shell shell =
        Shell.run(
            "backtest",
            Stocks.FILE,
            "--returns",
            "log",
            "--model",
            "frank(?)",
            "--window",
            1859,
            "--weights",
            "-1",
            "--seed",
            1);
    assertThat(shell.status()).isEqualTo(2);
    assertThat(shell.err())
        .contains("a window of 1859 rows leaves no day to forecast, as the table has 1859");
  }
}
