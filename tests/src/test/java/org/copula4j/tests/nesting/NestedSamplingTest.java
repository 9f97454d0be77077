package org.copula4j.tests.nesting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples against the cdf, which shares no code with the frailties. */
class NestedSamplingTest {
  private static final Copulas COPULAS = Copulas.load();

  /** McNeil's shapes: one inner pair, two inner pairs, full nesting. */
  private static final List<String> SHAPES =
      List.of(
          "nested(A, 2, nested(C, 1, 3))",
          "nested(A, nested(B, 1, 4), nested(C, 2, 3))",
          "nested(A, 1, nested(B, 2, nested(C, 3, 4)))");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gumbel(1.25)   | gumbel(2)      | gumbel(4)
          clayton(0.5)   | clayton(2)     | clayton(6)
          joe(1.4)       | joe(2.9)       | joe(5)
          frank(1.9)     | frank(5.7)     | frank(12)
          amh(0.2)       | amh(0.6)       | amh(0.95)
          amh(0.5)       | amh(1)         | clayton(3)
          amh(0.5)       | clayton(2)     | bb1(2, 2)
          joe(1.5)       | bb6(2, 1.5)    | bb6(2, 3)
          independence   | frank(0.5)     | frank(8)
          clayton(0.01)  | clayton(5)     | clayton(200)
          joe(10)        | joe(20)        | joe(400)
          frank(40)      | frank(60)      | frank(900)
          frank(1) | outer(frank(2), power(1.3)) | outer(frank(2), power(2.5))
          """)
  void frailtiesGiveEachShape(String weak, String middle, String strong) {
    for (String shape : SHAPES) {
      Copula copula =
          COPULAS.parse(shape.replace("A", weak).replace("B", middle).replace("C", strong));
      assertFollowsCdf(copula, copula.simulation(5).using("frailty"), 30_000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nested(frank(1), nested(gumbel(3), 1, 2, 5), nested(clayton(4), 4, 3))",
        "nested(frank(1), 3, nested(gumbel(2), 2, nested(gumbel(4), 1, 4)))",
        "nested(clayton(-0.2), 1, nested(clayton(2), 2, 4), 3)",
        "nested(clayton(-0.3), 1, nested(clayton(-0.1), 2, 3))",
        "nested(independence, 1, nested(countermonotone, 2, 3), nested(clayton(-0.4), 4, 5, 6))",
        "nested(archimedean(\"1/u - 1\"), 1, nested(archimedean(\"(1/u - 1)^2\"), 2, 3))",
        "nested(archimedean(\"1/u - 1\"), nested(clayton(2), 1, 2, 3), nested(clayton(4), 4, 5, 6))",
        "survival(nested(joe(1.5), 1, nested(joe(4), 2, 3)))",
        "margin(nested(joe(1.5), 1, nested(joe(2), 2, nested(joe(4), 3, 4))), [4, 1, 3])"
      })
  void anyOtherValidTreeIsSampledToo(String model) {
    Copula copula = COPULAS.parse(model);
    assertFollowsCdf(copula, copula.simulation(6), 10_000);
  }

  @Test
  void theConditionalMethodAgrees() {
    Copula copula =
        COPULAS.parse("nested(amh(0.5), 2, nested(clayton(2), 1, nested(clayton(5), 3, 4)))");
    assertFollowsCdf(copula, copula.simulation(7).using("conditional"), 10_000);
  }

  @Test
  void theFrailtyMethodNamesTheNodeThatHasNone() {
    Copula copula = COPULAS.parse("nested(frank(1), 1, nested(gumbel(3), 2, 3))");
    assertThatThrownBy(() -> copula.simulation(1).using("frailty"))
        .hasMessageContaining("no frailty is known for nested(gumbel(3), 2, 3)");
  }

  @Test
  void rejectionLoopsGiveTheSameRowsOnAnyNumberOfThreads() {
    String model = "nested(clayton(0.1), nested(clayton(2), 1, 2), nested(clayton(3), 3, 4))";
    assertThat(COPULAS.parse(model).simulation(3).take(40_000, Execution.parallel()))
        .isEqualTo(COPULAS.parse(model).simulation(3).take(40_000, Execution.sequential()));
  }

  /** Tries the diagonal of every margin, at three heights. */
  private static void assertFollowsCdf(Copula copula, Simulation simulation, int rows) {
    Sample sample = simulation.take(rows, Execution.sequential());
    int d = copula.dimension();
    for (double height : new double[] {0.05, 0.5, 0.95}) {
      int[] patterns = new int[1 << d];
      for (int i = 0; i < rows; i++) {
        int below = 0;
        for (int j = 0; j < d; j++) {
          below |= sample.get(i, j) <= height ? 1 << j : 0;
        }
        patterns[below]++;
      }
      for (int subset = 1; subset < patterns.length; subset++) {
        int mask = subset;
        double[] u =
            IntStream.range(0, d).mapToDouble(j -> (mask >> j & 1) == 1 ? height : 1).toArray();
        int count = IntStream.range(0, 1 << d).map(k -> (k & mask) == mask ? patterns[k] : 0).sum();
        double expected = rows * copula.cdf(u);
        assertThat((double) count)
            .as("%s below %s", copula, Arrays.toString(u))
            .isCloseTo(
                expected, within(4.5 * Math.sqrt(Math.max(1, expected * (1 - expected / rows)))));
      }
    }
  }
}
