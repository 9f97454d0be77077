package org.copula4j.tests.aggregation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.copula4j.api.Execution;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.aggregation.VarBounds;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VarBoundsTest {
  private static final Copulas COPULAS = Copulas.load();

  private static VarBounds bounds(
      String margin, int d, double weight, double level, Execution execution) {
    double[] weights = new double[d];
    Arrays.fill(weights, weight);
    JointDistribution joint =
        JointDistribution.of(COPULAS.parse("independence", d), Margins.parse(margin));
    return VarBounds.of(Portfolio.of(joint, weights), level, execution);
  }

  private static void assertFinds(VarBounds.Extreme found, double truth, double share) {
    double slack = 1e-9 * Math.abs(truth);
    assertThat(truth).isBetween(found.lower() - slack, found.upper() + slack);
    assertThat(found.value())
        .isBetween(found.lower(), found.upper())
        .isCloseTo(truth, within(share * Math.abs(truth)));
    assertThat(found.upper() - found.lower()).isLessThan(20 * share * Math.abs(truth));
  }

  /**
   * For P(X > x) = (1 + x)^-2 the best VaR is the larger of one loss's VaR and the mean of the sum
   * below the VaRs.
   */
  @ParameterizedTest
  @CsvSource({"2, 0.99", "8, 0.995", "100, 0.99"})
  void lomaxLossesMeetTheClosedForms(int d, double p) {
    VarBounds bounds = bounds("lomax(2, 1)", d, 1, p, Execution.parallel());
    double single = 1 / Math.sqrt(1 - p) - 1;
    assertFinds(bounds.worst(), 2 * Math.sqrt(d * (d - 1) / (1 - p)) - d, 1e-4);
    assertFinds(bounds.best(), Math.max(single, d * (2 * (1 - Math.sqrt(1 - p)) / p - 1)), 1e-4);
    assertThat(bounds.comonotone()).isCloseTo(d * single, within(1e-9));
  }

  /** Uniform laws mix to a constant sum, and a negative weight turns the interval round. */
  @Test
  void aShortPositionTakesTheOtherTail() {
    VarBounds bounds = bounds("uniform(0, 1)", 3, -2, 0.9, Execution.sequential());
    assertFinds(bounds.worst(), -6 * 0.05, 1e-4);
    assertFinds(bounds.best(), -6 * 0.55, 1e-4);
  }

  /** Makarov's bounds of a pair: twice the quantiles at p / 2 and (1 + p) / 2. */
  @Test
  void unboundedTailsNeedNoCap() {
    VarBounds bounds = bounds("normal(0, 1)", 2, 1, 0.95, Execution.sequential());
    assertFinds(bounds.worst(), 2 * 1.959963984540054, 1e-5);
    assertFinds(bounds.best(), 2 * -0.06270677794321385, 1e-4);
    assertThat(bounds("normal(0, 1)", 2, 1, 0.95, Execution.parallel()).worst())
        .isEqualTo(bounds.worst());
  }

  /** Seven defaults of 10% each fill a tail of 20% three deep, and fit below it one deep. */
  @Test
  void countsStayWhole() {
    VarBounds bounds =
        bounds("empirical([0, 0, 0, 0, 0, 0, 0, 0, 0, 1])", 7, 1, 0.8, Execution.parallel());
    assertThat(bounds.worst().value()).isEqualTo(3);
    assertThat(bounds.best().value()).isZero();
  }

  @Test
  void theCommandPrintsThemBesideTheModelsVar() {
    String[] words = {
      "risk",
      "gumbel(2)",
      "--margin",
      "lomax(2,1)",
      "-n",
      "1000",
      "--seed",
      "1",
      "--bounds",
      "--json"
    };
    assertThat(Shell.of(words).out())
        .containsPattern("\"var_worst\": *26.284")
        .containsPattern("\"var_comonotone\": *1[78]");
    assertThatThrownBy(() -> bounds("normal(0, 1)", 2, 1, 1, Execution.parallel()))
        .hasMessageContaining("strictly between 0 and 1");
  }
}
