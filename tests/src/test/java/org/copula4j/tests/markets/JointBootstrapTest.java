package org.copula4j.tests.markets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.primitives.Booleans;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.spi.Interval;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointBootstrapTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final List<String> NAMES = List.of("a", "b");
  private static final JointDistribution TRUTH =
      JointDistribution.of(COPULAS.parse("gaussian(0.6)"), Margins.normal(0, 1));
  private static final JointEstimator NORMAL =
      JointEstimator.of(COPULAS.estimator("gaussian(?)"), MarginEstimator.parse("normal"));

  /** Returns the first mean and the correlation. */
  private static double[] parameters(JointDistribution joint) {
    return new double[] {
      joint.margins().get(0).mean(),
      Math.sin(Math.PI / 2 * joint.copula().measure(Measure.KENDALL_TAU, 0, 1))
    };
  }

  private static Bootstrap of(JointFit fit) {
    return Bootstrap.of(fit, JointBootstrapTest::parameters, 200, 1, Execution.parallel());
  }

  private static double spread(Bootstrap bootstrap, int figure) {
    return Math.sqrt(StatUtils.variance(bootstrap.values(figure)));
  }

  @Test
  void marginsAndCopulaVaryAsTheorySays() {
    JointFit fit = NORMAL.fit(TRUTH.sample(400, 1), NAMES);
    Bootstrap bootstrap = of(fit);
    assertThat(spread(bootstrap, 0)).isCloseTo(1 / 20.0, withinPercentage(15));
    assertThat(spread(bootstrap, 1)).isCloseTo((1 - 0.36) / 20, withinPercentage(20));
    assertThat(StatUtils.mean(bootstrap.values(1))).isCloseTo(bootstrap.estimate(1), within(0.01));
    Interval mean = bootstrap.interval(0, 0.95);
    assertThat(mean.upper() - mean.lower()).isCloseTo(2 * 1.96 / 20, withinPercentage(20));
    assertThat(
            Bootstrap.of(fit, JointBootstrapTest::parameters, 20, 1, Execution.sequential())
                .values(1))
        .isEqualTo(Arrays.copyOf(bootstrap.values(1), 20));
    assertThatThrownBy(() -> bootstrap.interval(0, 0.999))
        .hasMessageContaining("at least 1999 replicates");
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 10_000})
  void aWeightCountsAsSoManyRows(double weight) {
    double[] weights = new double[50];
    Arrays.fill(weights, weight);
    JointFit fit =
        NORMAL
            .withCopula(COPULAS.estimator("independence"))
            .fit(TRUTH.sample(50, 2), NAMES, PseudoObservations.builder().weights(weights));
    double variance = fit.distribution().margins().get(0).variance();
    assertThat(
            spread(
                Bootstrap.of(
                    fit,
                    joint -> new double[] {joint.margins().get(0).mean()},
                    weight > 4 ? 20 : 100,
                    1,
                    Execution.parallel()),
                0))
        .isCloseTo(Math.sqrt(variance / 50 / weight), withinPercentage(weight > 4 ? 45 : 20));
  }

  @Test
  void censoringAndGapsGoWithTheirRows() {
    Sample sample = TRUTH.sample(150, 3);
    double[] capped = Arrays.stream(sample.column(0)).map(x -> Math.min(x, 0.3)).toArray();
    double[] gappy = sample.column(1);
    IntStream.range(0, 15).forEach(i -> gappy[10 * i] = Double.NaN);
    boolean[] flags = Booleans.toArray(Arrays.stream(capped).mapToObj(x -> x == 0.3).toList());
    JointFit fit =
        NORMAL.fit(
            Sample.ofColumns(capped, gappy),
            NAMES,
            PseudoObservations.builder().rightCensored(0, flags).keepMissing());
    Bootstrap bootstrap =
        Bootstrap.of(fit, JointBootstrapTest::parameters, 40, 1, Execution.parallel());
    // Taken as exact, the capped values would have a mean of about -0.27.
    assertThat(StatUtils.mean(bootstrap.values(0))).isCloseTo(bootstrap.estimate(0), within(0.05));
    assertThat(StatUtils.mean(bootstrap.values(1))).isCloseTo(bootstrap.estimate(1), within(0.04));
    assertThat(bootstrap.warnings()).isEmpty();
  }

  @Test
  void afterAFilterEveryReplicateForecastsTheSameDay() {
    JointFit fit =
        NORMAL
            .filteredBy(Filter.garch())
            .fit(Sample.ofColumns(Stocks.columns(Stocks.PAIR, 1859)), Stocks.PAIR);
    Bootstrap bootstrap =
        Bootstrap.of(
            fit,
            joint -> new double[] {Math.sqrt(joint.margins().get(1).variance())},
            40,
            1,
            Execution.parallel());
    Interval sd = bootstrap.interval(0, 0.9);
    // fGarch forecasts 0.0117, and the FTSE's standard deviation over all days is 0.0080.
    assertThat(sd.lower()).isBetween(0.0095, 0.0117);
    assertThat(sd.upper()).isBetween(0.0117, 0.0135);
  }

  @Test
  void failedReplicatesAreReported() {
    JointFit fit = NORMAL.fit(TRUTH.sample(50, 1), NAMES);
    double mean = fit.distribution().margins().get(0).mean();
    Bootstrap some =
        Bootstrap.of(
            fit,
            joint -> new double[] {Math.sqrt(joint.margins().get(0).mean() - mean + 0.1)},
            40,
            1,
            Execution.parallel());
    assertThat(some.warnings())
        .singleElement()
        .asString()
        .contains((40 - some.replicates()) + " of 40 replicates failed");
    assertThatThrownBy(
            () ->
                Bootstrap.of(
                    fit,
                    joint -> new double[] {joint.equals(fit.distribution()) ? 1 : Double.NaN},
                    20,
                    1,
                    Execution.parallel()))
        .hasMessageContaining("20 of 20");
  }

  @Test
  void riskRefitsASavedModelToItsOwnData(@TempDir Path directory) throws IOException {
    Path model = directory.resolve("model.json");
    Shell.result(
        "fit",
        Stocks.FILE,
        "--returns",
        "log",
        "--columns",
        "CAC,DAX",
        "--model",
        "gumbel(?)",
        "--method",
        "itau",
        "-o",
        model);
    assertThat(model).content().contains("\"version\": 1");
    List<Object> risk =
        List.of(
            "risk",
            model,
            "-n",
            5000,
            "--seed",
            1,
            "--weights",
            -0.5,
            "--level",
            "0.95,0.999",
            "--bootstrap",
            39,
            "--json");
    JsonNode json =
        new ObjectMapper().readTree(with(risk, "--data", Stocks.FILE, "--returns", "log").out());
    assertThat(json.get("var").asDouble())
        .isStrictlyBetween(
            json.get("var_interval").get(0).asDouble(), json.get("var_interval").get(1).asDouble());
    assertThat(json.get("es").asDouble())
        .isStrictlyBetween(
            json.get("es_interval").get(0).asDouble(), json.get("es_interval").get(1).asDouble());
    assertThat(json.get("warnings").get(0).asText()).contains("beyond the level 0.999");
    assertThat(with(risk, "--data", Stocks.FILE).err()).contains("does not give the saved model");
    assertThat(with(risk).err()).contains("add --data FILE");
    assertThat(with(risk, "--margin", "normal(0, 1)").err()).contains("leave out --margin");
  }

  private static Shell with(List<Object> command, Object... more) {
    return Shell.run(Stream.concat(command.stream(), Stream.of(more)).toArray());
  }
}
