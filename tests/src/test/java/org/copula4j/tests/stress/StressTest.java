package org.copula4j.tests.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.stress.Stress;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StressTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final int ROWS = 10_000;

  /** A Markov chain of normals, whose ends have a correlation of 0.343. */
  private static final String VINE =
      "vine(tree(pair(1, 2, gaussian(0.7)), pair(2, 3, gaussian(0.7)), pair(3, 4, gaussian(0.7))))";

  private static final String SAME_BY_MATRIX =
      "gaussian([[1, 0.7, 0.49, 0.343], [0.7, 1, 0.7, 0.49], [0.49, 0.7, 1, 0.7], [0.343, 0.49, 0.7, 1]])";

  private static JointDistribution joint(String model, String... margins) {
    return JointDistribution.of(
        COPULAS.parse(model), Arrays.stream(margins).map(Margins::parse).toList());
  }

  private static Sample rows(Stress stress) {
    return stress.simulation(1).take(ROWS, Execution.sequential());
  }

  private static void assertMean(double[] values, double expected) {
    assertThat(StatUtils.mean(values))
        .isCloseTo(expected, within(4 * Math.sqrt(StatUtils.variance(values) / values.length)));
  }

  private static double[] atMost(double[] values, double bound) {
    return Arrays.stream(values).map(x -> x <= bound ? 1 : 0).toArray();
  }

  private static double integral(DoubleUnaryOperator f, double from) {
    return new IterativeLegendreGaussIntegrator(16, 1e-9, 0)
        .integrate(100_000, f::applyAsDouble, from, from + 6);
  }

  @ParameterizedTest
  @CsvSource({"0.5, rejection", "4.75, conditional", "9, conditional"})
  void oneBoundGivesTheTruncatedNormalsMean(double bound, String method) {
    for (String model : List.of(VINE, SAME_BY_MATRIX)) {
      Stress stress = Stress.of(joint(model, "normal(0, 1)")).given("3>=" + bound);
      double tail = NORMAL.cumulativeProbability(-bound);
      Sample rows = rows(stress);
      assertThat(stress.simulation(1).method()).isEqualTo(method);
      assertThat(stress.probability().orElseThrow().value()).isCloseTo(tail, within(1e-9 * tail));
      assertThat(StatUtils.min(rows.column(2))).isGreaterThanOrEqualTo(bound);
      assertMean(rows.column(0), 0.49 * NORMAL.density(bound) / tail);
    }
  }

  /**
   * The event has a probability near 1e-6, and in the vine two free variables lie between its
   * bounds.
   */
  @ParameterizedTest
  @ValueSource(strings = {VINE, SAME_BY_MATRIX, "survival(" + VINE + ")"})
  void twoBoundsAgreeWithQuadrature(String model) {
    DoubleUnaryOperator density =
        x ->
            NORMAL.density(x)
                * NORMAL.cumulativeProbability((0.343 * x - 3.7) / Math.sqrt(1 - 0.343 * 0.343));
    double chance = integral(density, 3.7);
    double mean = integral(x -> x * density.applyAsDouble(x), 3.7) / chance;
    Stress stress = Stress.of(joint(model, "normal(0, 1)")).given("1>3.7", "4>3.7");
    Sample rows = rows(stress);
    assertThat(stress.probability().orElseThrow().value()).isCloseTo(chance, within(0.02 * chance));
    assertMean(rows.column(0), mean);
    assertMean(rows.column(3), mean);
    assertMean(rows.column(1), (0.7 + 0.49) / 1.343 * mean);
  }

  @ParameterizedTest
  @ValueSource(strings = {VINE, SAME_BY_MATRIX})
  void aBoundMixesWithAValue(String model) {
    double sd = Math.sqrt(1 - 0.343 * 0.343);
    double score = (-3 - 0.343 * 3) / sd;
    double chance = NORMAL.cumulativeProbability(score);
    double last = 0.343 * 3 - sd * NORMAL.density(score) / chance;
    Stress stress = Stress.of(joint(model, "normal(0, 1)")).given("x4 <= -3", "1=3");
    Sample rows = rows(stress);
    assertThat(rows.column(0)).containsOnly(3);
    assertThat(stress.probability().orElseThrow().value()).isCloseTo(chance, within(0.02 * chance));
    assertMean(rows.column(3), last);
    assertMean(
        rows.column(1), ((0.7 - 0.343 * 0.49) * 3 + (0.49 - 0.343 * 0.7) * last) / (sd * sd));
  }

  private static double clayton(double... u) {
    return 1 / Math.sqrt(Arrays.stream(u).map(x -> 1 / (x * x) - 1).sum() + 1);
  }

  /**
   * With so many variables, a search for a quantile passes places where a complement is lost in
   * rounding.
   */
  @Test
  void manyFreeVariablesFollowClaytonsFormula() {
    Stress stress = Stress.of(COPULAS.parse("clayton(2)", 12)).given("1<=1e-6", "2<=0.0002%");
    assertMean(
        atMost(stress.simulation(1).take(3000, Execution.sequential()).column(11), 1e-6),
        clayton(1e-6, 2e-6, 1e-6) / clayton(1e-6, 2e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 11})
  void aCountStandsForItsWholeStep(int count) {
    Margin poisson = Margins.poisson(3);
    double from = poisson.cdf(count - 1);
    double to = poisson.cdf(count);
    Sample rows =
        rows(Stress.of(joint("clayton(2)", "poisson(3)", "uniform(0, 1)")).given("1=" + count));
    assertThat(rows.column(0)).containsOnly(count);
    double bound = count == 0 ? 0.02 : 0.5;
    assertMean(
        atMost(rows.column(1), bound), (clayton(to, bound) - clayton(from, bound)) / (to - from));
  }

  @Test
  void strictBoundsLeaveOutTheAtom() {
    Stress plain = Stress.of(joint("frank(3)", "empirical([1.5, 2.5, 4, 7])"));
    assertThat(rows(plain.given("1>=4")).column(0)).containsOnly(4, 7);
    assertThat(rows(plain.given("1>1.5", "1<7")).column(0)).containsOnly(2.5, 4);
    assertThat(rows(plain.given("1=3")).column(0)).containsOnly(3);
    assertThat(rows(plain.given("1=3", "2=7")).row(0)).containsExactly(3, 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1>=50%", "1>=99.9%"})
  void rowsDoNotDependOnThreadsOrSlices(String first) {
    Simulation simulation =
        Stress.of(COPULAS.parse("gumbel(2)", 3)).given(first, "2<=99%").simulation(5);
    Sample whole = simulation.take(12_000, Execution.parallel());
    assertThat(whole).isEqualTo(simulation.take(12_000, Execution.sequential()));
    double[][] slice = new double[3][700];
    simulation.fill(901, 700, slice);
    assertThat(slice[2]).containsExactly(Arrays.copyOfRange(whole.column(2), 901, 1601));
    assertThat(Arrays.stream(whole.column(2)).distinct().count()).isEqualTo(12_000);
    assertMean(
        simulation.quasiRandom().take(2048, Execution.sequential()).column(2),
        StatUtils.mean(whole.column(2)));
  }

  /** Beyond 1,000, a Pareto loss is 1,000 times the same law. */
  @Test
  void riskIsThatOfTheStressedRows() {
    Portfolio portfolio =
        Portfolio.of(joint("gumbel(2)", "pareto(2)"), 1, 0).given(List.of("1>=1000"));
    Risk risk = portfolio.risk(20_000, 1, 0.99);
    assertThat(risk.valueAtRisk()).isCloseTo(10_000, within(4 * risk.valueAtRiskStandardError()));
    Portfolio capped =
        Portfolio.of(joint("gumbel(2)", "pareto(0.5)"), 1, 0).given(List.of("1<=100"));
    assertThat(capped.risk(5000, 1, 0.9).expectedShortfall()).isBetween(30.0, 100.0);
    Shell shell =
        Shell.run(
            "risk",
            "frank(2)",
            "--margin",
            "normal(0,1)",
            "--given",
            "1<=1%",
            "-n",
            2000,
            "--seed",
            1,
            "--json");
    assertThat(shell.err()).contains("probability of 0.01.");
    assertThat(shell.out()).contains("given_probability");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "frank(2) | pareto(3) | 1<=0.5 | '1<=0.5' is impossible: it is at or beyond the end",
        "frank(2) | normal(0,1) | 1>=2,1<=1 | '1>=2' and '1<=1' are impossible together",
        "frank(2) | normal(0,1) | 1>=2,1<=2 | impossible together",
        "frank(2) | poisson(3) | 1>2,1<3 | impossible together",
        "frank(2) | poisson(3) | 1=2.5,2>=1 | whole numbers",
        "frank(2) | poisson(3) | 1=2,1=3 | given twice",
        "frank(2) | normal(0,1) | 1<=-3% | a percentage is a quantile",
        "frank(2) | normal(0,1) | 1>=100% | strictly between 0 and 1",
        "frank(2) | normal(0,1) | 1>=50 | below 1e-260",
        "frank(2) | normal(0,1) | 1<=low | 'low' is not a number",
        "frank(2) | normal(0,1) | 1~2 | a variable, a sign and a value",
        "frank(2) | none | 1<=2 | outside the unit cube",
        "clayton(-0.5) | none | 1<=1%,2<=1% | cannot hold together",
        "comonotone | none | 1=0.2,2>=0.5 | cannot hold together"
      })
  void anImpossibleConditionIsNamed(String model, String margin, String given, String message) {
    Shell shell =
        Shell.run("sample", model, "--margin", margin, "--given", given, "-n", 1, "--seed", 1);
    assertThat(shell.status()).isEqualTo(2);
    assertThat(shell.err()).contains(message);
  }

  @Test
  void aNameMayHoldASign() {
    Stress stress =
        Stress.of(COPULAS.parse("frank(2)"), List.of("age>=65", "a=b"))
            .given("age>=65<=0.5", "a=b = 0.25");
    assertThat(StatUtils.max(rows(stress).column(0))).isBetween(0.49, 0.5);
    assertThat(rows(stress).column(1)).containsOnly(0.25);
  }

  /** Any conditions are refused, or else met by every row. */
  @Test
  void randomConditionsAreMetOrRefused() {
    JointDistribution joint =
        joint(
            "gaussian(0.4, dim=3)", "normal(0, 1)", "poisson(2)", "empirical([-1, 0, 0, 2.5, 7])");
    String[] variables = {"1", "2", "3", "x2", " X1 ", "1", "3", "4", ""};
    String[] signs = {"=", "<=", ">=", "<", ">", "==", "≤", "=<", "<>"};
    String[] values = {
      "0", "1", "2", "2.5", "-1", "7", "-0.0", "4", "1e-300", "1e999", "20", "30%", "0%", "100%",
      "NaN", "", "1e", "%"
    };
    SplittableRandom random = new SplittableRandom(15);
    int met = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<List<String>> parts =
          Stream.generate(
                  () ->
                      Stream.of(variables, signs, values)
                          .map(pool -> pool[random.nextInt(pool.length)])
                          .toList())
              .limit(1 + random.nextInt(3))
              .toList();
      Sample rows;
      try {
        rows =
            Stress.of(joint)
                .given(parts.stream().map(each -> String.join("", each)).toList())
                .simulation(trial)
                .take(20, Execution.sequential());
      } catch (CopulaException refusal) {
        assertThat(refusal).as(parts.toString()).message().containsPattern("condition|variable");
        continue;
      }
      met++;
      for (List<String> part : parts.stream().filter(each -> !each.get(2).endsWith("%")).toList()) {
        double bound = Double.parseDouble(part.get(2));
        String sign = part.get(1).replace("≤", "<=");
        assertThat(
                Arrays.stream(rows.column(joint.indexOf(part.get(0).strip())))
                    .allMatch(x -> sign.contains(x < bound ? "<" : x > bound ? ">" : "=")))
            .as(parts.toString())
            .isTrue();
      }
    }
    assertThat(met).isGreaterThan(25);
  }

  @Test
  void rowsFromMarkovChainsAreCalledApproximate() {
    Stress vine = Stress.of(joint(VINE, "normal(0, 1)"));
    assertThat(vine.given("1=1", "2=1").warnings()).isEmpty();
    assertThat(vine.given("1=1", "4=1", "2>0").warnings())
        .singleElement()
        .asString()
        .contains("approximate");
    assertThat(Stress.of(joint(SAME_BY_MATRIX, "normal(0, 1)")).given("1=1", "4=1").warnings())
        .isEmpty();
    assertThat(Shell.run("sample", VINE, "--given", "1=0.9,4=0.9", "-n", 1, "--seed", 1).err())
        .contains("Warning: the rows are approximate");
    assertThat(
            Shell.run(
                    "risk",
                    VINE,
                    "--margin",
                    "normal(0, 1)",
                    "--given",
                    "1=1,4=1",
                    "-n",
                    200,
                    "--seed",
                    1,
                    "--json")
                .out())
        .contains("the rows are approximate");
  }

  @Test
  void aRiskThatRestsOnTheLastValuesOfTheDataDrawsAWarning() {
    double[] values = IntStream.range(0, 1000).mapToDouble(i -> Math.max(100, i)).toArray();
    JointDistribution joint =
        JointDistribution.of(COPULAS.parse("gumbel(2)"), Margins.empirical(values));
    Portfolio sum = Portfolio.of(joint, 0, 1);
    assertThat(sum.warnings(0.995)).isEmpty();
    assertThat(sum.warnings(0.996))
        .singleElement()
        .asString()
        .contains("fewer than 5 values of 'x2',");
    assertThat(sum.given(List.of("1>=99%")).warnings(0.9))
        .as("the condition leads there")
        .hasSize(1);
    assertThat(sum.given(List.of("2<=900")).warnings(0.999)).as("the tail is cut").isEmpty();
    assertThat(Portfolio.of(joint, -1, -1).warnings(0.9999)).as("100 is a real bound").isEmpty();
  }
}
