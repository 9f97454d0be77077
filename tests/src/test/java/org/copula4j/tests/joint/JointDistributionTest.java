package org.copula4j.tests.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.joint.PearsonMatrices;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values without a formula beside them are mpmath's, from Frank's cdf. */
class JointDistributionTest {
  private static final Copulas COPULAS = Copulas.load();

  static JointDistribution joint(String copula, String... margins) {
    return JointDistribution.of(
        COPULAS.parse(copula), Arrays.stream(margins).map(Margins::parse).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "poisson(3), poisson(4), 0, 0, -5.541340842158846",
    "poisson(3), poisson(4), 2, 5, -3.843543406904633",
    "poisson(3), poisson(4), 6, 1, -8.41016722207268",
    "poisson(3), poisson(4), 60, 70, -261.493675729086",
    "'normal(0, 1)', poisson(3), 0.5, 2, -2.982305599284734",
    "'normal(0, 1)', poisson(3), -1, 0, -3.58836166458995",
    "'normal(0, 1)', poisson(3), 9, 30, -84.50260756010796"
  })
  void discreteMarginsGiveTheRectanglesMass(String a, String b, double x, double y, double log) {
    assertThat(joint("frank(5)", a, b).logDensity(x, y)).isCloseTo(log, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clayton(2, dim=3)",
        "gumbel(3, dim=3)",
        "comonotone(dim=3)",
        "gaussian(0.5, dim=3)"
      })
  void massesAddUpToOne(String copula) {
    JointDistribution joint =
        joint(
            copula,
            "empirical([0, 1, 1, 2])",
            "empirical([0, 0, 0, 1, 2])",
            "empirical([0, 2, 2])");
    double sum = 0;
    for (int cell = 0; cell < 27; cell++) {
      sum += joint.density(cell % 3, Math.floor(cell / 3.0) % 3, Math.floor(cell / 9.0));
    }
    assertThat(sum).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.3, -1.2", "9, 8", "45, -50"})
  void gaussianWithNormalMarginsIsBivariateNormal(double x, double y) {
    double log = -(x * x - x * y + y * y) / 1.5 - Math.log(2 * Math.PI * Math.sqrt(0.75));
    assertThat(joint("gaussian(0.5)", "normal(0, 1)").logDensity(x, y))
        .isCloseTo(log, withinPercentage(1e-9));
  }

  @Test
  void massesSurviveUnderflowAndNumericalCdfs() {
    // The Poisson step is so far out given x that its near end holds all the mass.
    double z = 6.3896292142;
    double w = (z + 0.9 * 17) / Math.sqrt(0.19);
    double log = -(17 * 17 + w * w) / 2 - Math.log(2 * Math.PI * w);
    assertThat(joint("gaussian(-0.9)", "normal(3, 1)", "poisson(3)").logDensity(20, 20))
        .isCloseTo(log, within(1e-3));

    // At the medians, the density is 1 / sqrt(det R) with det R = 5/16, and hardly varies.
    Margin fine = Margins.empirical(IntStream.range(0, 10_001).asDoubleStream().toArray());
    JointDistribution joint = JointDistribution.of(COPULAS.parse("gaussian(0.5)", 4), fine);
    assertThat(joint.density(5000, 5000, 5000, 5000) * Math.pow(10_001, 4))
        .isCloseTo(4 / Math.sqrt(5), within(1e-6));
  }

  @Test
  void outsideTheSupportTheDensityIsZero() {
    JointDistribution joint = joint("clayton(2)", "lognormal(0, 1)", "poisson(3)");
    assertThat(joint.density(-1, 2)).isZero();
    assertThat(joint.density(1, 2.5)).isZero();
    assertThat(joint("gumbel(2)", "gamma(0.5)", "pareto(2)").density(0, 0.5)).isZero();
    assertThat(joint.cdf(-1, 2)).isZero();
    assertThat(joint.cdf(1, Double.POSITIVE_INFINITY)).isCloseTo(0.5, within(1e-15));
    assertThatThrownBy(() -> joint.cdf(Double.NaN, 1)).hasMessageContaining("coordinate 1");
    assertThatThrownBy(() -> joint("comonotone", "normal(0, 1)").density(1, 1))
        .hasMessageContaining("singular");
  }

  @Test
  void survivalKeepsItsDigitsWhereTheCdfRoundsToOne() {
    assertThat(joint("gumbel(2)", "normal(0, 1)").survival(9, 9))
        .isCloseTo(6.611117818707276e-20, withinPercentage(1e-9));
  }

  @Test
  void lognormalCorrelationsMatchTheirClosedForms() {
    JointDistribution joint = joint("gaussian(0.5)", "lognormal(0, 1)", "lognormal(0, 2)");
    double scale = Math.sqrt(Math.expm1(1) * Math.expm1(4));
    assertThat(joint.pearson(0, 1).value()).isCloseTo(Math.expm1(1) / scale, within(1e-8));
    assertThat(joint.pearsonRange(0, 1).lower()).isCloseTo(Math.expm1(-2) / scale, within(1e-8));
    assertThat(joint.pearsonRange(0, 1).upper()).isCloseTo(Math.expm1(2) / scale, within(1e-8));
  }

  /** FGM gives theta / 4 with exponential margins, and Clayton's rho at -1/2 is -7/15. */
  @ParameterizedTest
  @CsvSource({
    "frank(5), poisson(3), poisson(4), 0.59182780800682",
    "fgm(0.8), exponential(2), 'gamma(1, 5)', 0.2",
    "clayton(-0.5), 'uniform(0, 1)', 'uniform(2, 9)', -0.46666666667",
    "comonotone, 'uniform(0, 1)', 'empirical([0, 1])', 0.86602540378",
    "'t(0.6, 4)', student(4), 'student(4, 1, 3)', 0.6"
  })
  void hoeffdingsFormulaTakesEveryKindOfMargin(String copula, String a, String b, double expected) {
    assertThat(joint(copula, a, b).pearson(0, 1).value()).isCloseTo(expected, within(1e-7));
  }

  @Test
  void largeEmpiricalMarginsMatchTheFgmFormula() {
    // On n equally spaced values, FGM has the correlation theta (1 - 1/n^2) / 3.
    Margin margin = Margins.empirical(IntStream.range(0, 5000).asDoubleStream().toArray());
    PearsonMatrices all =
        PearsonMatrices.of(
            JointDistribution.of(COPULAS.parse("fgm(0.9)"), margin), Execution.sequential());
    assertThat(all.correlations()[0][1]).isCloseTo(0.3 * (1 - 4e-8), within(1e-10));
    assertThat(all.least()[1][0]).isCloseTo(-1, within(1e-10));
    assertThatThrownBy(() -> joint("frank(2)", "pareto(2)").pearson(0, 1))
        .hasMessageContaining("infinite variance");
  }

  @Test
  void conditionsAreOnTheOriginalScale() {
    Simulation simulation = joint("gaussian(0.6)", "normal(10, 2)").simulation(3).given(0, 14);
    Sample rows = simulation.take(20_000, Execution.sequential());
    assertThat(rows.column(0)).containsOnly(14);
    assertThat(Arrays.stream(rows.column(1)).average().orElseThrow()).isCloseTo(12.4, within(0.05));
    assertThatThrownBy(() -> joint("frank(2)", "poisson(3)").simulation(1).given(0, 2))
        .hasMessageContaining("discrete");
    assertThatThrownBy(() -> joint("frank(2)", "pareto(3)").simulation(1).given(0, 0.5))
        .hasMessageContaining("beyond the end");
  }

  @Test
  void aUsersMarginWorksEverywhere() {
    JointDistribution joint = JointDistribution.of(COPULAS.parse("fgm(0.5)"), new Logistic());
    assertThat(joint.cdf(0, 0)).isCloseTo(0.25 + 0.5 / 16, within(1e-15));
    assertThat(joint.pearson(0, 1).value()).isCloseTo(1.5 / (Math.PI * Math.PI), within(1e-7));
    assertThat(joint.sample(1, 5).get(0, 1))
        .isEqualTo(new Logistic().quantile(joint.copula().sample(1, 5).get(0, 1)));
    assertThatThrownBy(() -> SavedModel.of(joint)).hasMessageContaining("cannot be saved");
  }

  private record Logistic() implements Margin {
    @Override
    public double cdf(double x) {
      return 1 / (1 + StrictMath.exp(-x));
    }

    @Override
    public double quantile(double p) {
      return StrictMath.log(p / (1 - p));
    }

    @Override
    public double logDensity(double x) {
      return StrictMath.log(cdf(x) * cdf(-x));
    }

    @Override
    public double mean() {
      return 0;
    }

    @Override
    public double variance() {
      return Math.PI * Math.PI / 3;
    }
  }
}
