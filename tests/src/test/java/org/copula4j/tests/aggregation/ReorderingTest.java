package org.copula4j.tests.aggregation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.aggregation.Reordering;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReorderingTest {
  private static final Copulas COPULAS = Copulas.load();

  @ParameterizedTest
  @ValueSource(
      strings = {"clayton(2, dim=3)", "vine(tree(pair(1, 3, gumbel(2)), pair(2, 3, frank(-4))))"})
  void columnsKeepTheirValuesAndTakeTheModelsRanks(String model) {
    Copula copula = COPULAS.parse(model);
    Sample before =
        JointDistribution.of(
                COPULAS.parse("independence", 3),
                Margins.lognormal(0, 1),
                Margins.poisson(2),
                Margins.normal(0, 1))
            .sample(500, 1);
    Sample after = Reordering.of(before, copula, 7);
    Sample draws = copula.sample(500, 7);
    for (int j = 0; j < 3; j++) {
      double[] ranks = draws.column(j);
      double[] values = after.column(j);
      assertThat(
              IntStream.range(0, 500)
                  .boxed()
                  .sorted(Comparator.comparingDouble(row -> ranks[row]))
                  .mapToDouble(row -> values[row])
                  .toArray())
          .containsExactly(Arrays.stream(before.column(j)).sorted().toArray());
    }
  }

  @Test
  void theCommandKeepsNamesAndRefusesGaps() {
    Shell done =
        Shell.reading(
            "a,b\n1.5,30\n3.5,10\n2.5,20\n",
            "reorder",
            "-",
            "--model",
            "gaussian(1)",
            "--seed",
            "1");
    assertThat(done.out().lines()).containsExactlyInAnyOrder("a,b", "1.5,10", "2.5,20", "3.5,30");
    assertThat(
            Shell.reading("a,b\n1.5,30\n3.5,\n2.5,20\n", "reorder", "-", "--model", "frank(1)")
                .err())
        .contains("line 3, column 'b'", "missing");
    assertThat(
            Shell.reading("a,b\n1.5,30\n3.5,9\n", "reorder", "-", "--model", "frank(1, dim=3)")
                .err())
        .contains("has 3 variables, but standard input has 2");
  }
}
