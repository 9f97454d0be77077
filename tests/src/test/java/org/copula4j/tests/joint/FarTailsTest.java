package org.copula4j.tests.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The upper tail is as good as the lower one, from margin through copula to margin. */
class FarTailsTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final Margin NORMAL = Margins.normal(0, 1);
  private static final int ROWS = 1024;

  private static JointDistribution normals(String copula, int dimension) {
    return JointDistribution.of(COPULAS.parse(copula, dimension), NORMAL);
  }

  private static double[] sorted(Simulation simulation, int variable) {
    double[] draws = simulation.take(ROWS, Execution.sequential()).column(variable);
    Arrays.sort(draws);
    return draws;
  }

  /** Compares three quantiles of the draws with a cdf, to four standard errors. */
  private static void assertLaw(double[] sorted, DoubleUnaryOperator cdf) {
    for (double p : new double[] {0.05, 0.5, 0.95}) {
      assertThat(cdf.applyAsDouble(sorted[(int) (p * ROWS)]))
          .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / ROWS)));
    }
    assertThat(sorted).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 12, 30, 60, -12, -60})
  void gaussianDrawsAreNormalAroundTheRegression(double x) {
    double[] draws = sorted(normals("gaussian(0.9)", 2).simulation(1).given(1, x), 0);
    assertLaw(draws, y -> NORMAL.cdf((y - 0.9 * x) / Math.sqrt(0.19)));
  }

  /** As both tails p and q vanish, P(V < v | U = u) tends to (1 + (q / p)^2)^(-1/2). */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gumbel(2); 1; 12",
        "gumbel(2); 1; 45",
        "survival(gumbel(2)); -1; 30",
        "joe(2); 1; 30",
        "archimedean(\"(-ln(u))^2\"); 1; 30"
      })
  void drawsFollowTheLimitOfTheTail(String model, int sign, double x) {
    double[] draws = sorted(normals(model, 2).simulation(2).given(0, sign * x), 1);
    assertLaw(
        draws,
        y -> {
          double ratio = Math.exp(NORMAL.logSurvival(sign * y) - NORMAL.logSurvival(x));
          double below = 1 / Math.hypot(1, ratio);
          return sign > 0 ? below : 1 - below;
        });
  }

  /** The reference is a difference of the survival function, which no sampler takes part in. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "t(0.5, 4); 3",
        "clayton(2); 3",
        "clayton(-0.9); 2",
        "frank(-5); 2",
        "bb7(2, 2); 4",
        "flip(gumbel(2.4), [1]); 2",
        "survival(clayton(2)); 3",
        "inner(gumbel(2), sine(1.5)); 2",
        "mix([0.3, 0.7], gumbel(2), survival(clayton(3))); 3",
        "survival(klein(one_minus_power(1), -1, -1)); 2",
        "mix([0.5, 0.5], flip(joe(3), [2]), t(0.5, 4)); 2",
        "distort(gaussian(0.6), power(0.5)); 2",
        "nested(gumbel(1.5), 1, nested(gumbel(3), 2, 3)); 3"
      })
  void drawsMatchTheSurvivalFunction(String model, int d) {
    JointDistribution joint = normals(model, d);
    DoubleBinaryOperator survival =
        (first, last) -> {
          double[] point = new double[d];
          Arrays.fill(point, Double.NEGATIVE_INFINITY);
          point[0] = first;
          point[d - 1] = last;
          return joint.survival(point);
        };
    double strip = NORMAL.survival(11.9999) - NORMAL.survival(12.0001);
    assertLaw(
        sorted(joint.simulation(3).given(d - 1, 12), 0),
        y -> 1 - (survival.applyAsDouble(y, 11.9999) - survival.applyAsDouble(y, 12.0001)) / strip);
  }

  @Test
  void ordinaryValuesThatAreUnlikelyTogetherDrawFarOut() {
    // The third variable is 7 (x1 - x2), plus noise of variance 0.02.
    String model = "gaussian([[1, 0.99, 0.07], [0.99, 1, -0.07], [0.07, -0.07, 1]])";
    double[] draws = sorted(normals(model, 3).simulation(4).given(0, 2).given(1, -2), 2);
    assertLaw(draws, y -> NORMAL.cdf((y - 28) / Math.sqrt(0.02)));
  }

  @Test
  void singularCopulasCarryTheValueAcross() {
    assertThat(sorted(normals("countermonotone", 2).simulation(1).given(0, 12), 1)[0])
        .isCloseTo(-12, within(1e-9));
    assertThat(sorted(normals("comonotone", 2).simulation(1).given(0, 30), 1)[0])
        .isCloseTo(30, within(1e-9));
  }

  @Test
  void aLevelCanBeGivenByItsUpperTail() {
    Simulation simulation = normals("gaussian(0.9)", 2).simulation(1);
    Sample byTail =
        simulation.givenUpperQuantile(1, NORMAL.survival(12)).take(1, Execution.sequential());
    assertThat(byTail.row(0))
        .containsExactly(
            simulation.given(1, 12).take(1, Execution.sequential()).row(0), within(1e-12));
    String rows =
        Shell.result(
            "sample",
            "gumbel(2)",
            "--margin",
            "exponential(1)",
            "-n",
            1,
            "--seed",
            1,
            "--given",
            "2=99.9999999999999999999999%");
    assertThat(Double.parseDouble(rows.substring(rows.lastIndexOf(',') + 1)))
        .isCloseTo(24 * Math.log(10), within(1e-12));
  }

  @Test
  void aFarCountCanBeGiven() {
    JointDistribution joint = JointDistribution.of(COPULAS.parse("comonotone"), Margins.poisson(3));
    assertThat(joint.simulation(1).given(0, 40).take(1, Execution.sequential()).row(0))
        .containsExactly(40, 40);
  }

  /** The values are mpmath's, from the closed forms in 900 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "flip(gumbel(2), [1]); -9; 10; 1.1285122099959345e-19",
        "flip(gumbel(2), [1]); -20; 20; 1.1405884556043621e-89",
        "countermonotone; -9; 9.1; 6.7692925681029496e-20"
      })
  void aSmallProbabilityFeelsTheOtherTail(String model, double x, double y, double cdf) {
    assertThat(normals(model, 2).cdf(x, y)).isCloseTo(cdf, withinPercentage(1e-9));
    assertThat(normals("survival(" + model + ")", 2).survival(-x, -y))
        .isCloseTo(cdf, withinPercentage(1e-9));
  }

  /** The values are mpmath's. */
  @Test
  void densitiesAndMassesHoldBeyondTheRangeOfADouble() {
    JointDistribution gumbel = normals("gumbel(2)", 2);
    assertThat(gumbel.logDensity(30, 30.1)).isCloseTo(-453.5336058871792, within(1e-9));
    assertThat(gumbel.logDensity(200, 200.01)).isCloseTo(-19999.64796566, within(1e-7));
    assertThat(JointDistribution.of(gumbel.copula(), Margins.poisson(3)).logDensity(40, 41))
        .isCloseTo(-72.89692126723023, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clayton(2)", "joe(3)", "mix([0.5, 0.5], gaussian(0.5), gumbel(2))"})
  void aModelAtMinusXIsItsSurvivalFormAtX(String model) {
    JointDistribution plain = normals(model, 2);
    JointDistribution turned = normals("survival(" + model + ")", 2);
    for (double[] x : new double[][] {{12, 11}, {-12, -11}, {9, -30}, {50, 50}}) {
      assertThat(turned.logDensity(-x[0], -x[1]))
          .isCloseTo(plain.logDensity(x), withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aMixtureOfSymmetricCopulasHasEqualTails(int d) {
    JointDistribution joint = normals("mix([0.5, 0.5], gaussian(0.3), gaussian(0.8))", d);
    double[] x = new double[d];
    Arrays.fill(x, 12);
    double lower = joint.cdf(Arrays.stream(x).map(value -> -value).toArray());
    assertThat(joint.survival(x)).isPositive().isCloseTo(lower, withinPercentage(1e-6));
  }

  @Test
  void aFarValueIsNoEdgeBesideOne() {
    JointDistribution joint =
        JointDistribution.of(COPULAS.parse("gaussian(-0.5)"), Margins.exponential(1));
    assertThat(joint.density(0, 50)).isZero();
  }

  /** A margin as users write it, whose cdf rounds to 1 and whose quantile is a rough search. */
  private record Wrapped(AbstractRealDistribution law) implements Margin {
    @Override
    public double cdf(double x) {
      return law.cumulativeProbability(x);
    }

    @Override
    public double quantile(double p) {
      return law.inverseCumulativeProbability(p);
    }

    @Override
    public double logDensity(double x) {
      return law.logDensity(x);
    }

    @Override
    public double mean() {
      return law.getNumericalMean();
    }

    @Override
    public double variance() {
      return law.getNumericalVariance();
    }

    @Override
    public String toString() {
      return "wrapped";
    }
  }

  private static JointDistribution wrapping(AbstractRealDistribution law) {
    return JointDistribution.of(COPULAS.parse("gaussian(0.5)"), new Wrapped(law));
  }

  @Test
  void aUsersMarginHasPearsonsCorrelation() {
    assertThat(wrapping(new LogNormalDistribution(0, 1)).pearson(0, 1).value())
        .isCloseTo(Math.expm1(0.5) / Math.expm1(1), within(1e-6));
    assertThat(wrapping(new NormalDistribution(0, 1)).pearson(0, 1).value())
        .isCloseTo(0.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {9, -9, 45})
  void aUsersMarginGetsItsTailsFromItsDensity(double x) {
    double normal = -(x * x - x + 1) / 1.5 - Math.log(2 * Math.PI * Math.sqrt(0.75));
    assertThat(wrapping(new NormalDistribution(0, 1)).logDensity(x, 1))
        .isCloseTo(normal, within(1e-8));
    assertThat(wrapping(new LogNormalDistribution(0, 1)).logDensity(Math.exp(x), Math.E))
        .isCloseTo(normal - x - 1, within(1e-8));
    assertLaw(
        sorted(wrapping(new NormalDistribution(0, 1)).simulation(5).given(0, x), 1),
        y -> NORMAL.cdf((y - x / 2) / Math.sqrt(0.75)));
  }

  @Test
  void aUsersBoundedMarginKeepsItsLastDigits() {
    // Under beta(1, 5), P(X > x) = (1 - x)^5.
    assertThat(wrapping(new BetaDistribution(1, 5)).survival(1 - 0x1p-20, -1))
        .isCloseTo(0x1p-100, withinPercentage(1e-6));
  }

  @Test
  void aTailThatCannotBeHadIsRefusedByTheMarginsName() {
    JointDistribution joint = wrapping(new NormalDistribution(0, 1));
    assertThatThrownBy(() -> joint.logDensity(1000, 0))
        .hasMessageStartingWith("the margin wrapped has no digits left in its upper tail");
    assertThat(joint.cdf(1000, 0)).isEqualTo(0.5);
  }

  @Test
  void survivalThatAnIntegralHasLostIsRefused() {
    Copula copula = Copulas.load().parse("distort(gaussian(0.5), power(0.7))", 3);
    double far = 1 - 1e-12;
    assertThatThrownBy(() -> copula.survival(far, far, far))
        .hasMessageContaining("too small for the model's cdf");
    assertThat(copula.survival(0.99, 0.99, 0.99)).isBetween(1e-6, 1e-2);
  }
}
