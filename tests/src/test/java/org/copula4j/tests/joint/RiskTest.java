package org.copula4j.tests.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.copula4j.tests.joint.JointDistributionTest.joint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.risk.RiskPass;
import org.copula4j.engine.risk.RiskTally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskTest {
  private static final Execution ALONE = Execution.sequential();

  @Test
  void normalSumsMatchTheirClosedFormsAndErrors() {
    // The sum has the variance 1 + 4 + 2 * 0.5 * 2 = 7, of which 2 and 5 fall to the variables.
    Risk risk =
        Portfolio.of(joint("gaussian(-0.5)", "normal(0, 1)"), 1, -2).risk(1_000_000, 1, 0.99);
    double sd = Math.sqrt(7);
    assertThat(risk.valueAtRisk())
        .isCloseTo(2.326348 * sd, within(4 * risk.valueAtRiskStandardError()));
    assertThat(risk.expectedShortfall())
        .isCloseTo(2.665214 * sd, within(4 * risk.expectedShortfallStandardError()));
    assertThat(risk.valueAtRiskStandardError()).isCloseTo(3.7332e-3 * sd, withinPercentage(20));
    assertThat(risk.expectedShortfallStandardError()).isCloseTo(4.588e-3 * sd, withinPercentage(5));
    assertThat(risk.shares().get(0)).isCloseTo(2.0 / 7, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "gumbel(2), 'lognormal(0, 1)', 150000, 0.5",
    "gumbel(2), 'lognormal(0, 1)', 150000, 0.9999",
    "gumbel(2), 'normal(0, 1)', 150000, 0.0001",
    "clayton(2), poisson(0.2), 150000, 0.95",
    "frank(3), poisson(50), 1000, 0.9",
    "comonotone, 'empirical([4])', 70000, 0.9",
    "'clayton(1, dim=60)', exponential(1), 60000, 0.9"
  })
  void streamingEqualsSortingTheScenarios(String copula, String margin, int n, double level) {
    JointDistribution joint = joint(copula, margin);
    Sample rows = joint.sample(n, 7);
    double[] sums = new double[n];
    Arrays.setAll(sums, i -> Arrays.stream(rows.row(i)).reduce(0, Double::sum));
    double[] sorted = Arrays.stream(sums).sorted().toArray();
    int rank = (int) Math.round(n * level);
    double var = sorted[rank - 1];
    long beyond = Arrays.stream(sums).filter(sum -> sum > var).count();
    double filled =
        (double) (n - rank - beyond) / Arrays.stream(sums).filter(sum -> sum == var).count();
    double first =
        IntStream.range(0, n)
            .mapToDouble(i -> rows.get(i, 0) * (sums[i] > var ? 1 : sums[i] == var ? filled : 0))
            .sum();

    Risk risk = Portfolio.of(joint).risk(n, 7, level);
    assertThat(risk.valueAtRisk()).isEqualTo(var);
    assertThat(risk.expectedShortfall())
        .isCloseTo(Arrays.stream(sorted, rank, n).average().orElseThrow(), within(1e-11));
    assertThat(risk.contributions().get(0)).isCloseTo(first / (n - rank), within(1e-11));
    assertThat(risk.shares().stream().reduce(0.0, Double::sum)).isCloseTo(1, within(1e-9));
  }

  @Test
  void anySplitOfTheRowsGivesTheSameBits() throws Exception {
    Portfolio portfolio = Portfolio.of(joint("gumbel(2)", "gamma(2)", "student(3)"), 0.3, -1.7);
    RiskPass pass = portfolio.firstPass(200_001, 5, 0.5, 0.99);
    while (!pass.isFinished()) {
      long cut = pass.rows() / 3 + 1;
      RiskTally head =
          copy(portfolio.scan(copy(pass, RiskPass.class), 0, cut, ALONE), RiskTally.class);
      RiskTally rest = portfolio.scan(pass, cut, pass.rows() - cut, Execution.parallel());
      RiskPass current = pass;
      assertThatThrownBy(() -> head.merge(head)).hasMessageContaining("both tallies");
      assertThatThrownBy(() -> current.next(head)).hasMessageContaining("but the pass has");
      pass = pass.next(rest.merge(portfolio.scan(pass, cut, 0, ALONE)).merge(head));
    }
    assertThat(pass.results()).isEqualTo(portfolio.risks(200_001, 5, ALONE, 0.5, 0.99));
    assertThat(pass.results().get(1)).isEqualTo(portfolio.risk(200_001, 5, 0.99));
  }

  @Test
  void aTallyHoldsFarLessThanTheTail() throws IOException {
    Portfolio portfolio = Portfolio.of(joint("independence", "uniform(0, 1)"));
    RiskPass pass = portfolio.firstPass(4_000_000, 5, 0.5);
    while (!pass.isFinished()) {
      RiskTally tally = portfolio.scan(pass, 0, pass.rows(), ALONE);
      assertThat(bytes(tally).length).isLessThan(2_000_000);
      pass = pass.next(tally);
    }
    assertThat(pass.results().get(0).expectedShortfall()).isCloseTo(4.0 / 3, within(1e-3));
  }

  @Test
  void aTailWithoutAMeanIsSaidToBeInfinite() {
    JointDistribution joint = joint("frank(2)", "pareto(0.9)", "normal(0, 1)");
    Risk risk = Portfolio.of(joint).risk(20_000, 1, 0.99);
    assertThat(risk.expectedShortfall()).isInfinite();
    assertThat(risk.valueAtRisk()).isCloseTo(Math.pow(100, 1 / 0.9), withinPercentage(30));
    assertThat(risk.notes()).singleElement().asString().contains("pareto(0.9, 1) of x1", "mean");
    assertThat(Portfolio.of(joint, -1, 1).risk(20_000, 1, 0.99).expectedShortfall()).isFinite();
  }

  private static <T> T copy(T value, Class<T> type) throws IOException, ClassNotFoundException {
    return type.cast(new ObjectInputStream(new ByteArrayInputStream(bytes(value))).readObject());
  }

  private static byte[] bytes(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }
}
