package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.backtest.Backtest;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.stress.Stress;
import org.copula4j.interchange.PortableModel;
import org.copula4j.tables.CorrelationTable;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each stated limit, from just inside and just beyond. The time cap only guards against hangs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final Copulas COPULAS = Copulas.load();

  /** Every layer leaves Frank's copula as it is, or nearly so. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "survival( | )",
        "margin( | , [2, 1])",
        "inner( | , power(0.999999999999))",
        "outer( | , power(1.000000000001))",
        "distort( | , power(0.999999999999))",
        "mix([0.5, 0.5], frank(2), | )"
      })
  void modelsNestSixtyFourDeep(String opening, String closing) {
    String deepest = opening.repeat(63) + "frank(2)" + closing.repeat(63);
    double expected = -Math.log1p(Math.expm1(-0.6) * Math.expm1(-1.4) / Math.expm1(-2)) / 2;
    assertThat(COPULAS.parse(deepest).cdf(0.3, 0.7)).isCloseTo(expected, within(1e-9));
    assertRefused(opening + deepest + closing, "at most 64 deep");
  }

  /** A trial skips the search for a counterexample, which would run once for each layer. */
  @Test
  void nestedMeansDoNotDoubleTheWorkWithEachLayer() {
    String text =
        "power_mean(frank(2.000000000001), ".repeat(32) + "frank(2)" + ", 0.5, 2)".repeat(32);
    Sample point = Sample.ofRows(new double[] {0.3, 0.7});
    assertThat(COPULAS.trialLikelihood(text, 2).applyAsDouble(point))
        .isCloseTo(COPULAS.parse("frank(2)").logDensity(0.3, 0.7), within(1e-9));
  }

  @Test
  void nestedDistortionsDoNotDoubleTheDrawsWithEachLayer() {
    String text = "distort(survival(".repeat(8) + "frank(2)" + "), power(0.125))".repeat(8);
    assertThat(COPULAS.parse(text).simulation(1).method()).isEqualTo("conditional");
  }

  @Test
  void runawayNestingIsRefusedBeforeTheStackEnds() {
    assertRefused("survival(".repeat(100_000), "at most 64 deep");
    assertRefused("gaussian(" + "[".repeat(100_000), "at most 2 deep");
    for (String formula : List.of("(".repeat(9000), "-".repeat(9000), "u" + "^1".repeat(4000))) {
      assertRefused("archimedean(\"" + formula + "\")", "at most 100 deep");
    }
  }

  @Test
  void aFormulaHasTenThousandCharacters() {
    String longest = "-log(u)" + "*1".repeat(4996) + " ";
    assertThat(COPULAS.parse("archimedean(\"" + longest + "\")").cdf(0.3, 0.7))
        .isCloseTo(0.21, within(1e-12));
    assertRefused("archimedean(\"" + longest + " \")", "at most 10,000 characters");
  }

  @Test
  void aModelHasAThousandVariables() {
    assertThat(COPULAS.parse("gumbel(2, dim=1000)").sample(2, 1).dimension()).isEqualTo(1000);
    assertRefused("gumbel(2, dim=1001)", "from 2 to 1000");
  }

  @Test
  void aKernelHas250Knots() {
    assertThat(
            PortableModel.fromVinecopulib(flatKernel(250))
                .model()
                .copula(COPULAS)
                .logDensity(0.3, 0.7))
        .isCloseTo(0, within(1e-12));
    assertThatThrownBy(() -> PortableModel.fromVinecopulib(flatKernel(251)))
        .hasMessageContaining("from 2 to 250");
  }

  private static String flatKernel(int knots) {
    return "{\"fam\": \"TLL\", \"rot\": 0, \"par\": {\"shape\": %s, \"data\": %s}}"
        .formatted(List.of(knots, knots), Collections.nCopies(knots * knots, 1));
  }

  @Test
  void tooManyPairsOrEntriesAreRefusedWhileReading() {
    String pairs = "{\"pair copulas\": " + Collections.nCopies(20_001, "{\"fam\": \"Joe\"}");
    assertThatThrownBy(() -> PortableModel.fromVinecopulib(pairs))
        .hasMessageContaining("limited to 20000 pairs");
    byte[] matrix = ("0,".repeat(1599) + "0\n").repeat(1600).getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> CorrelationTable.read(new ByteArrayInputStream(matrix), "it"))
        .hasMessageContaining("at most 1000 variables");
  }

  @Test
  void endlessWorkIsRefused() {
    Sample rows = COPULAS.parse("frank(2)", 3).sample(30, 1);
    JointEstimator estimator =
        JointEstimator.of(COPULAS.estimator("frank(?)"), COPULAS.marginEstimator("normal"));
    JointFit fit = estimator.fit(rows, List.of("a", "b", "c"));

    assertThatThrownBy(() -> COPULAS.fit("vine(?, trials=10001)", PseudoObservations.of(rows)))
        .hasMessageContaining("limited to 10000");
    assertThatThrownBy(() -> Backtest.of(estimator, 20, 0.9999991))
        .hasMessageContaining("at most 0.999999");
    assertThatThrownBy(
            () ->
                Bootstrap.of(fit, joint -> new double[] {0}, 1_000_001, 1, Execution.sequential()))
        .hasMessageContaining("at most 1000000");
  }

  @Test
  void aWideArchimedeanModelTakesBoundsThatAreNotTooRare() {
    Stress wide = Stress.of(COPULAS.parse("survival(clayton(2))", 61));
    Sample rows = wide.given("1>=99%").simulation(1).take(1024, Execution.sequential());

    assertThat(Arrays.stream(rows.column(0))).allMatch(u -> u >= 0.99);
    // Clayton's C(t, t) / t is 1 / sqrt(2 - t^2), and the share has a standard error of 0.014.
    assertThat(Arrays.stream(rows.column(60)).filter(u -> u > 0.99).count() / 1024.0)
        .isCloseTo(Math.sqrt(0.5), within(0.05));
    assertThatThrownBy(() -> wide.given("1>=99.91%").simulation(1))
        .hasMessageContaining("more than 60 variables");
  }

  @Test
  void aModelFileHasSixtyFourMegabytes(@TempDir Path work) throws IOException {
    Path path = work.resolve("model.json");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }
    assertThatThrownBy(() -> SavedModel.read(path))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("larger than 64 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sample frank(2) -n 1e30 | below 2^63",
        "sample frank(2) -n 5 --threads 1025 | from 1 to 1024",
        "study frank(2) --null frank(?) --test cvm -n 50 --replicates 10000001 | 1 to 10000000",
        "study frank(2) --null frank(?) --test chi2 -n 50 --replicates 2 --grid 65536x65536 | million",
        "study frank(2) --null frank(?) --test cvm -n 2e9 --dim 100 --replicates 2 | heap"
      })
  void hugeCountsAreRefused(String line, String limit) {
    Shell outcome = Shell.of(line.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(limit);
  }

  private static void assertRefused(String text, String limit) {
    assertThatThrownBy(() -> COPULAS.parse(text))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(limit);
  }
}
