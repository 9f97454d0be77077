package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PickandsEstimate;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.Hypothesis;
import org.copula4j.engine.gof.PairTest;
import org.copula4j.engine.gof.VuongTest;
import org.copula4j.tests.gof.PairTestStudy.Ties;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairTestsTest {
  private static final Copulas COPULAS = Copulas.load();

  private static double[] pValues(Hypothesis hypothesis, String model, Ties ties, int samples) {
    double[] p = PairTestStudy.pValues(hypothesis, COPULAS.parse(model), ties, 400, samples);
    assertThat(p).hasSize(samples);
    return p;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "INDEPENDENCE; independence; gaussian(0.25)",
        "EXCHANGEABILITY; clayton(1); flip(clayton(3), [1])",
        "RADIAL_SYMMETRY; frank(3); clayton(1.5)",
        "EXTREME_VALUE; gumbel(1.5); clayton(1)"
      })
  void holdsItsLevelAndHasPower(Hypothesis hypothesis, String inside, String outside) {
    double[] p =
        Doubles.concat(
            pValues(hypothesis, inside, Ties.NONE, 30),
            pValues(hypothesis, inside, Ties.ROUNDED, 30));
    // Of 60 uniform p-values, these bounds fail for under 1 seed in 100.
    assertThat(Arrays.stream(p).filter(value -> value < 0.05).count()).isLessThanOrEqualTo(8);
    assertThat(Arrays.stream(p).average().orElseThrow()).isBetween(0.37, 0.68);
    for (Ties ties : List.of(Ties.NONE, Ties.ROUNDED)) {
      assertThat(
              Arrays.stream(pValues(hypothesis, outside, ties, 6))
                  .filter(value -> value < 0.05)
                  .count())
          .isGreaterThanOrEqualTo(5);
    }
  }

  @Test
  void independenceOfTwoByTwoIsPearsonsTest() {
    PseudoObservations table =
        PseudoObservations.builder()
            .weights(30, 20, 18, 32)
            .buildFromColumns(new double[] {0, 0, 1, 1}, new double[] {0, 1, 0, 1});
    // (n - 1) (ad - bc)^2 over the four margins is 5.7115, on one degree of freedom.
    assertThat(PairTest.of(Hypothesis.INDEPENDENCE, table, 0, 1).pValue().orElseThrow())
        .isCloseTo(0.01685, within(0.0003));
    assertThat(PairTest.of(Hypothesis.EXTREME_VALUE, table, 0, 1).whyNoPValue().orElseThrow())
        .contains("ties");
  }

  @Test
  void weightsAreRepeatedRowsAndGapsAreLeftOut() {
    Sample rows = COPULAS.parse("gumbel(2)").sample(600, 1);
    PseudoObservations tied = Ties.ROUNDED.record(rows);
    PseudoObservations gaps =
        PseudoObservations.builder()
            .keepMissing()
            .buildFromColumns(
                Doubles.concat(tied.ranks(0), new double[] {Double.NaN, 7}),
                Doubles.concat(tied.ranks(1), new double[] {3, Double.NaN}));
    for (Hypothesis hypothesis : Hypothesis.values()) {
      double p = PairTest.of(hypothesis, tied, 0, 1).pValue().orElseThrow();
      assertThat(PairTest.of(hypothesis, tied.distinct(), 0, 1).pValue().orElseThrow())
          .isCloseTo(p, within(1e-8));
      assertThat(PairTest.of(hypothesis, gaps, 1, 0).pValue().orElseThrow())
          .isCloseTo(p, within(1e-8));
    }
  }

  @Test
  void censoredAndShortDataGetAReason() {
    Sample rows = COPULAS.parse("gumbel(2)").sample(50, 1);
    boolean[] flags = new boolean[50];
    flags[3] = true;
    PseudoObservations censored = PseudoObservations.builder().rightCensored(0, flags).build(rows);
    assertThat(PairTest.ofAll(censored, Execution.sequential()))
        .hasSize(4)
        .allMatch(test -> test.whyNoPValue().orElseThrow().contains("censored"));
    assertThatThrownBy(() -> PickandsEstimate.of(censored, 0, 1)).hasMessageContaining("censored");
    PseudoObservations few = PseudoObservations.of(COPULAS.parse("frank(1)").sample(12, 1));
    assertThat(PairTest.of(Hypothesis.INDEPENDENCE, few, 0, 1).pValue()).isEmpty();
  }

  @Test
  void vuongsStatisticIsStandardNormalBetweenEquallyWrongModels() {
    // A radially symmetric truth is as far from a family as from its survival form.
    Copula truth = COPULAS.parse("gaussian(0.6)");
    Estimator one = COPULAS.estimator("clayton(?)");
    Estimator other = COPULAS.estimator("survival(clayton(?))");
    double[] z =
        IntStream.range(0, 150)
            .mapToObj(seed -> PseudoObservations.of(truth.sample(400, seed)))
            .mapToDouble(data -> VuongTest.of(one.fit(data), other.fit(data)).statistic())
            .toArray();
    assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.25));
    assertThat(Math.sqrt(Arrays.stream(z).map(x -> x * x).average().orElseThrow()))
        .isBetween(0.75, 1.15);
  }

  @Test
  void vuongFavoursTheTruthAndWarnsOfNestedModels() {
    PseudoObservations data = PseudoObservations.of(COPULAS.parse("clayton(2)").sample(400, 1));
    Fit clayton = COPULAS.fit("clayton(?)", data);
    VuongTest test = VuongTest.of(COPULAS.fit("gumbel(?)", data), clayton);
    assertThat(test.statistic()).isLessThan(-4);
    assertThat(test.warnings()).isEmpty();
    assertThat(VuongTest.of(clayton, COPULAS.fit("bb1(?, ?)", data)).warnings()).hasSize(1);
    Fit elsewhere = COPULAS.fit("frank(?)", PseudoObservations.of(clayton.copula().sample(400, 2)));
    assertThatThrownBy(() -> VuongTest.of(clayton, elsewhere)).hasMessageContaining("same data");
  }

  @Test
  void estimatesFindAnAsymmetricPickandsFunction() {
    // (U, max(V^2, W^2)) is Tawn's copula with weights 1 and 1/2.
    Sample gumbel = COPULAS.parse("gumbel(3)").sample(4000, 1);
    SplittableRandom random = new SplittableRandom(2);
    double[] second =
        Arrays.stream(gumbel.column(1)).map(v -> Math.max(v, random.nextDouble())).toArray();
    PickandsEstimate estimate =
        PickandsEstimate.of(
            PseudoObservations.builder().buildFromColumns(gumbel.column(0), second), 0, 1);
    for (double t : new double[] {0, 0.2, 0.5, 0.8, 1}) {
      double expected = t / 2 + Math.cbrt(Math.pow(1 - t, 3) + Math.pow(t / 2, 3));
      assertThat(estimate.cfg(t)).isCloseTo(expected, within(0.015));
      assertThat(estimate.pickands(t)).isCloseTo(expected, within(0.02));
      assertThat(PickandsEstimate.ofModel(COPULAS.parse("gumbel(2)"), t))
          .isCloseTo(Math.hypot(t, 1 - t), within(1e-12));
    }
  }

  @Test
  void theCommandsPrintThem(@TempDir Path folder) throws IOException {
    Path file = Shell.table(folder.resolve("rows.csv"), "a,b,c");
    JsonNode tests =
        new ObjectMapper().readTree(Shell.result("stats", file, "--tests", "--json")).get("tests");
    assertThat(tests.size()).isEqualTo(12);
    assertThat(tests.get(2).get("hypothesis").asText()).isEqualTo("radial_symmetry");
    assertThat(tests.get(2).get("p_value").asDouble()).isLessThan(0.01);
    assertThat(Shell.result("stats", file, "--tests")).contains("extreme value", "b, c", "<0.0001");
    JsonNode vuong =
        new ObjectMapper()
            .readTree(
                Shell.result(
                    "fit", file, "--model", "joe(?)", "--model", "clayton(?)", "--vuong", "--json"))
            .get("vuong")
            .get(0);
    assertThat(vuong.get("rival").asText()).isEqualTo("joe(?)");
    assertThat(vuong.get("statistic").asDouble()).isGreaterThan(3);
    Path plot = folder.resolve("pickands.svg");
    Shell.result("plot", file, "--kind", "pickands", "--model", "gumbel(?)", "-o", plot);
    assertThat(Files.readString(plot)).contains("A(t)", "Data", "gumbel(");
  }
}
