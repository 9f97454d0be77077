package org.copula4j.tests.markets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.engine.volatility.FilteredReturns;
import org.copula4j.engine.volatility.Volatility;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
  private static final Copulas COPULAS = Copulas.load();

  private static FilteredReturns fit(Filter filter, double... returns) {
    return filter.fit(Sample.ofColumns(returns), List.of("x"));
  }

  /** The expected values are those of garchFit(~garch(1, 1)) and predict in R's fGarch. */
  @ParameterizedTest
  @CsvSource({
    "DAX, 1859, 6.53508e-4, 4.7544e-6, 0.068417, 0.88761, 0.0152694",
    "FTSE, 1859, 4.89824e-4, 8.46422e-7, 0.0449597, 0.942596, 0.0117163",
    "SMI, 1000, 8.15384e-4, 3.51316e-5, 0.244296, 0.320351, 0.00785178",
    "CAC, 1000, -1.57993e-5, 1.64455e-5, 0.0475274, 0.81358, 0.0103801"
  })
  void garchAgreesWithR(
      String column,
      int rows,
      double mean,
      double omega,
      double alpha,
      double beta,
      double nextSd) {
    FilteredReturns filtered = fit(Filter.garch(), Stocks.columns(List.of(column), rows)[0]);
    Volatility found = filtered.volatilities().get(0);
    assertThat(found.mean()).isCloseTo(mean, within(1e-6));
    assertThat(found.omega()).isCloseTo(omega, withinPercentage(0.1));
    assertThat(found.alpha()).isCloseTo(alpha, within(1e-4));
    assertThat(found.beta()).isCloseTo(beta, within(1e-4));
    assertThat(found.nextSd()).isCloseTo(nextSd, withinPercentage(0.01));
    assertThat(filtered.warnings()).isEmpty();
  }

  @Test
  void garchFindsTheTruthInAnyUnitsThroughGaps() {
    Random random = new Random(1);
    double[] returns = new double[20_000];
    double variance = 1;
    for (int day = 0; day < returns.length; day++) {
      double deviation = Math.sqrt(variance) * random.nextGaussian();
      returns[day] = day % 20 == 7 ? Double.NaN : 1e-7 * (0.1 + deviation);
      variance = 0.05 + 0.1 * deviation * deviation + 0.85 * variance;
    }
    FilteredReturns filtered = fit(Filter.garch(), returns);
    Volatility found = filtered.volatilities().get(0);
    assertThat(found.alpha()).isCloseTo(0.1, within(0.015));
    assertThat(found.beta()).isCloseTo(0.85, within(0.025));
    assertThat(found.nextSd()).isCloseTo(1e-7 * Math.sqrt(variance), withinPercentage(5));
    assertThat(filtered.residuals().get(7, 0)).isNaN();
  }

  @Test
  void ewmaIsAGeometricAverageOfSquares() {
    double[] returns = Stocks.columns(List.of("DAX"), 1859)[0];
    double variance = 0;
    for (int age = 0; age < returns.length; age++) {
      variance += 0.03 * Math.pow(0.97, age) * Math.pow(returns[returns.length - 1 - age], 2);
    }
    assertThat(fit(Filter.parse(" EWMA(0.97)"), returns).volatilities().get(0).nextSd())
        .isCloseTo(Math.sqrt(variance), within(1e-14));
    assertThat(Filter.parse("ewma"))
        .isEqualTo(Filter.ewma(0.94))
        .isEqualTo(Filter.parse(Filter.ewma(0.94).toString()));
  }

  @Test
  void badSeriesAreRefusedOrWarnedOf() {
    double[] returns = Stocks.columns(List.of("DAX"), 600)[0];
    assertThatThrownBy(() -> Filter.parse("ewma(1)")).hasMessageContaining("between 0 and 1");
    assertThatThrownBy(() -> Filter.parse("garch(2,1)")).hasMessageContaining("unknown");
    assertThatThrownBy(() -> fit(Filter.garch(), Arrays.copyOf(returns, 20)))
        .hasMessage("column 'x': garch needs at least 50 returns, but there are 20");
    assertThatThrownBy(() -> fit(Filter.garch(), new double[60]))
        .hasMessageContaining("all returns are equal");
    assertThat(fit(Filter.garch(), Arrays.stream(returns).map(r -> 100 + r).toArray()).warnings())
        .singleElement()
        .asString()
        .contains("--returns log");
    Arrays.fill(returns, 100, 300, 0);
    assertThat(fit(Filter.garch(), returns).warnings())
        .singleElement()
        .asString()
        .contains("stale");
  }

  @Test
  void theNextDayIsAShiftedAndScaledResidual() {
    Volatility volatility = new Volatility(0.3, 0, 0, 0, 0.007);
    Margin margin = volatility.nextDay(Margins.normal(0, 1));
    Margin expected = Margins.normal(0.3, 0.007);
    assertThat(margin.logSurvival(0.5)).isCloseTo(expected.logSurvival(0.5), within(1e-9));
    assertThat(margin.logDensity(0.31)).isCloseTo(expected.logDensity(0.31), within(1e-12));
    assertThat(margin.upperQuantile(1e-30)).isCloseTo(expected.upperQuantile(1e-30), within(1e-14));
    Margin steps = volatility.nextDay(Margins.empirical(new Random(1).doubles(200).toArray()));
    for (int k = 1; k <= 200; k++) {
      double atom = steps.quantile(k / 200.0);
      assertThat(steps.cdf(atom)).isEqualTo(k / 200.0);
      assertThat(steps.probabilityBelow(atom)).isEqualTo((k - 1) / 200.0);
    }
  }

  @Test
  void aSavedModelSpeaksOfTomorrow(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("tomorrow.json");
    Shell.result(
        "fit",
        Stocks.FILE,
        "--returns",
        "log",
        "--columns",
        "DAX,FTSE",
        "--filter",
        "garch",
        "--model",
        "gaussian(?)",
        "--margin",
        "normal(0, 1)",
        "-o",
        file);
    JsonNode risk =
        new ObjectMapper()
            .readTree(
                Shell.result(
                    "risk", file, "-n", 200_000, "--seed", 1, "--weights", "DAX=-1,0", "--json"));
    // fGarch's forecast, and the normal quantile.
    assertThat(risk.get("var").asDouble())
        .isCloseTo(2.326348 * 0.0152694 - 6.535e-4, withinPercentage(1.5));
    String text = Files.readString(file);
    assertThat(text).contains("\"version\": 2");
    SavedModel saved = SavedModel.read(file);
    assertThat(saved.toJson()).isEqualTo(text);
    assertThat(saved.inOrderOf(List.of("FTSE", "DAX")).margins().get(1))
        .isEqualTo(saved.margins().get(0));
    assertThat(SavedModel.of(saved.distribution(COPULAS)).margins()).isEqualTo(saved.margins());
    assertThat(saved.withMargins(List.of(Margins.normal(0, 1))).toJson())
        .contains("\"version\": 1")
        .doesNotContain("filter");
    assertThatThrownBy(() -> SavedModel.fromJson(text.replace("\"next_sd\": ", "\"next_sd\": -")))
        .hasMessageContaining("damaged")
        .hasMessageContaining("next_sd");
    assertThatThrownBy(() -> SavedModel.fromJson(text.replace("\"omega\"", "\"w\"")))
        .hasMessageContaining("damaged");
  }

  @Test
  void aTableOfReturnsIsPutInTimeOrder() {
    double[][] returns = Stocks.columns(Stocks.PAIR, 300);
    List<String> lines =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    LocalDate.of(2000, 1, 1).plusDays(i)
                        + ","
                        + returns[0][i]
                        + ","
                        + returns[1][i]
                        + "\n")
            .toList();
    String[] command = {"fit", "-", "--filter", "ewma", "--model", "gaussian(?)", "--json"};
    Shell forward = Shell.reading("day,a,b\n" + String.join("", lines), command);
    assertThat(forward.out()).contains("next_sd");
    assertThat(Shell.reading("day,a,b\n" + String.join("", Lists.reverse(lines)), command).out())
        .isEqualTo(forward.out());
    List<String> shuffled = new ArrayList<>(lines);
    Collections.swap(shuffled, 10, 200);
    assertThat(Shell.reading("day,a,b\n" + String.join("", shuffled), command).err())
        .contains("breaks the order of the dates");
  }
}
