package org.copula4j.tests.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.boxes.Tables.COPULAS;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.SampleStatistics;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.margin.MarginEstimator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole weights equal repeated rows. */
class WeightsTest {
  private static final Sample ROWS = COPULAS.parse("t(0.5, 5)", 3).sample(200, 3);
  private static final double[] WEIGHTS = IntStream.range(0, 200).mapToDouble(i -> i % 4).toArray();
  private static final Sample REPEATED_ROWS =
      Sample.ofRows(
          IntStream.range(0, 200)
              .boxed()
              .flatMap(i -> Collections.nCopies(i % 4, ROWS.row(i)).stream())
              .toArray(double[][]::new));
  private static final PseudoObservations WEIGHTED =
      PseudoObservations.builder().weights(WEIGHTS).build(ROWS);
  private static final PseudoObservations REPEATED = PseudoObservations.of(REPEATED_ROWS);
  private static final List<Integer> PAIR = List.of(0, 2);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gumbel(?); MPL; 3",
        "t(?matrix, ?); MPL; 3",
        "bb1(?, ?); INTERVAL; 2",
        "gaussian(?matrix); INTERVAL; 3",
        "frank(?); ITAU; 3",
        "gaussian(?matrix); IRHO; 3",
        "frank(?); CHI2; 2",
        "nested(gumbel(?), ?tree); MPL; 3"
      })
  void inFits(String model, Method method, int dimension) {
    Fit weighted = Tables.fit(model, method, dimension == 2 ? WEIGHTED.columns(PAIR) : WEIGHTED);
    Fit repeated = Tables.fit(model, method, dimension == 2 ? REPEATED.columns(PAIR) : REPEATED);
    assertThat(weighted.bic()).isCloseTo(repeated.bic(), within(1e-3));
    for (int k = 0; k < weighted.parameters().size(); k++) {
      double error = repeated.parameters().get(k).standardError().orElseThrow();
      assertThat(weighted.estimates()[k]).isCloseTo(repeated.estimates()[k], within(0.01 * error));
      assertThat(weighted.parameters().get(k).standardError().orElseThrow())
          .isCloseTo(error, within(0.01 * error));
    }
  }

  @Test
  void inSampleMeasures() {
    SampleStatistics weighted = SampleStatistics.of(ROWS, WEIGHTED);
    SampleStatistics repeated = SampleStatistics.of(REPEATED_ROWS);
    for (Function<SampleStatistics, double[][]> measure :
        List.<Function<SampleStatistics, double[][]>>of(
            SampleStatistics::tau,
            SampleStatistics::rho,
            SampleStatistics::pearson,
            s -> s.lowerTail(s.defaultTailRows()),
            s -> s.upperTail(40))) {
      assertThat(measure.apply(weighted)[0])
          .containsExactly(measure.apply(repeated)[0], within(1e-12));
    }
    assertThat(EmpiricalCopula.of(WEIGHTED).kendallFunction(0.1, 0.4))
        .containsExactly(EmpiricalCopula.of(REPEATED).kendallFunction(0.1, 0.4), within(1e-12));
    assertThat(COPULAS.checkerboard(WEIGHTED)).isEqualTo(COPULAS.checkerboard(REPEATED));
  }

  @ParameterizedTest
  @EnumSource
  void inTests(TestKind kind) {
    GoodnessOfFit test = COPULAS.goodnessOfFit(kind, "frank(?)").onGrid(3, 3).withReplicates(10);
    TestResult weighted = test.test(WEIGHTED.columns(PAIR), 1);
    TestResult repeated = test.test(REPEATED.columns(PAIR), 1);
    assertThat(weighted.statistic()).isEqualTo(repeated.statistic());
    assertThat(weighted.pValue()).isEqualTo(repeated.pValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"empirical", "gamma", "auto"})
  void inMargins(String margin) {
    MarginEstimator estimator = MarginEstimator.parse(margin);
    assertThat(estimator.fit(ROWS.column(1), WEIGHTED, 1).margin())
        .isEqualTo(estimator.fit(REPEATED_ROWS.column(1)).margin());
  }

  @Test
  void fractionalWeightsComeWithAWarning() {
    assertThat(WEIGHTED.warnings()).isEmpty();
    PseudoObservations halved =
        PseudoObservations.builder()
            .weights(Arrays.stream(WEIGHTS).map(w -> w / 2).toArray())
            .build(ROWS);
    assertThat(halved.warnings()).singleElement().asString().contains("not whole");
    assertThat(halved.tau(0, 1)).isCloseTo(REPEATED.tau(0, 1), within(1e-12));
    assertThatThrownBy(() -> COPULAS.goodnessOfFit(TestKind.CVM, "frank(?)").test(halved, 1))
        .hasMessageContaining("not whole");
  }
}
