package org.copula4j.tests.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.boxes.Tables.COPULAS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Coarsening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The likelihood of boxes against closed forms, and against differences of single cdf values. */
class BoxLikelihoodTest {
  private static final String MATRIX = "[[1, 0.6, 0.3], [0.6, 1, -0.2], [0.3, -0.2, 1]]";

  @ParameterizedTest
  @EnumSource(names = {"INTERVAL", "ITAU", "IRHO"})
  void twoByTwoTableGivesTheTetrachoricCorrelation(Method method) {
    Fit fit =
        Tables.fit(
            "gaussian(?)", method, Tables.ofCounts(new double[] {160, 40}, new double[] {40, 160}));
    assertThat(fit.estimates()[0]).isCloseTo(Math.sin(0.3 * Math.PI), within(1e-4));
    assertThat(fit.parameters().get(0).standardError().orElseThrow())
        .isCloseTo(Math.PI * Math.cos(0.3 * Math.PI) * 0.02, within(2e-4));
    assertThat(fit.logLikelihood())
        .isCloseTo(320 * Math.log(1.6) + 80 * Math.log(0.4), within(1e-5));
    assertThat(fit.rows()).isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gumbel(2)",
        "clayton(-0.2)",
        "survival(bb1(0.5, 1.5))",
        "flip(joe(2), [2])",
        "outer(frank(2), power(1.5))",
        "archimedean(\"(1/u - 1)^2\")",
        "nested(gumbel(1.5), 2, nested(gumbel(3), 1, 3))",
        "mix([0.3, 0.7], clayton(2), survival(frank(4)))"
      })
  void everyKindOfRowMatchesTheCdf(String model) {
    compare(model, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian(0.7)", "t(-0.4, 3.5)", "distort(fgm(0.5), power(0.5))"})
  void pairsMatchTheCdf(String model) {
    compare(model, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gaussian(" + MATRIX + ")",
        "t(" + MATRIX + ", 4)",
        "survival(mix([0.5, 0.5], gaussian(" + MATRIX + "), clayton(2)))"
      })
  void ellipticalOrthantsMatchTheirClosedForm(String model) {
    // Each orthant once, so that every margin is cut at its median.
    double[][] rows =
        IntStream.range(0, 8)
            .mapToObj(c -> new double[] {c & 1, c >> 1 & 1, c >> 2})
            .toArray(double[][]::new);
    Fit fit = Tables.fit(model, Method.INTERVAL, PseudoObservations.of(rows));
    double orthant = 0.125 + (Math.asin(0.6) + Math.asin(0.3) + Math.asin(-0.2)) / (4 * Math.PI);
    double highest = model.contains("mix") ? (orthant + Math.pow(10, -0.5)) / 2 : orthant;
    assertThat(fit.logLikelihoods(fit.data())[7]).isCloseTo(Math.log(8 * highest), within(1e-4));
    assertThat(Arrays.stream(fit.logLikelihoods(fit.data())).map(Math::exp).sum())
        .isCloseTo(8, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian(" + MATRIX + ")", "t(" + MATRIX + ", 4)"})
  void ellipticalRowsWithOneIntervalMatchTheConditionalLaw(String model) {
    PseudoObservations data =
        PseudoObservations.builder()
            .uniform(true)
            .keepMissing()
            .rightCensored(2, true, false, false)
            .build(
                Sample.ofRows(
                    new double[] {0.2, 0.9, 0.4},
                    new double[] {0.7, Double.NaN, 0.1},
                    new double[] {0.5, 0.3, 0.8}));
    Copula copula = COPULAS.parse(model);
    double censored =
        copula.margin(0, 1).logDensity(0.2, 0.9)
            + Math.log((1 - copula.rosenblatt(0.2, 0.9, 0.4)[2]) / 0.6);
    assertThat(Tables.fit(model, Method.INTERVAL, data).logLikelihoods(data))
        .containsExactly(
            new double[] {
              censored, copula.margin(0, 2).logDensity(0.7, 0.1), copula.logDensity(0.5, 0.3, 0.8)
            },
            within(1e-10));
  }

  @Test
  void shortIntervalsOfAnEllipticalPairMatchTheCdf() {
    double[] cuts = IntStream.range(1, 60).mapToDouble(i -> i / 60.0).toArray();
    PseudoObservations data =
        Tables.seen("gaussian(0.9)", 2, 600, Coarsening.none().withCuts(cuts));
    double[] logs = Tables.fit("t(0.9, 4)", Method.INTERVAL, data).logLikelihoods(data);
    Copula copula = COPULAS.parse("t(0.9, 4)");
    for (int row = 0; row < 40; row++) {
      assertThat(logs[row])
          .isCloseTo(Math.log(meanDensity(copula, data, row, new double[2], 0)), within(1e-7));
    }
  }

  @Test
  void emptyCellComesWithAWarning() {
    Function<Double, List<String>> warnings =
        corner ->
            COPULAS
                .fit("frank(?)", Tables.ofCounts(new double[] {50, 20}, new double[] {corner, 30}))
                .warnings();
    assertThat(warnings.apply(0.0))
        .anyMatch(warning -> warning.contains("no limit on their dependence"));
    assertThat(warnings.apply(1.0))
        .noneMatch(warning -> warning.contains("no limit on their dependence"));
  }

  @Test
  void farBoxKeepsItsDigits() {
    PseudoObservations data =
        Tables.ofCounts(new double[] {9, 0, 1}, new double[] {0, 80, 0}, new double[] {1, 0, 9});
    // The box (0, 0.1] x (0.9, 1] has the mass 0.1 (1 - (1 + 0.1^a (0.9^-a - 1))^(-1/a)), about
    // 4e-21.
    double mass = -0.1 * Math.expm1(-Math.log1p(1e-20 * (Math.pow(0.9, -20) - 1)) / 20);
    assertThat(Tables.fit("clayton(20)", Method.INTERVAL, data).logLikelihoods(data)[1])
        .isCloseTo(Math.log(mass / 0.01), within(1e-6));
  }

  @Test
  void narrowBoxesTendToTheDensity() {
    PseudoObservations once = PseudoObservations.of(COPULAS.parse("frank(4)", 6).sample(2000, 1));
    double[] twice = new double[2000];
    Arrays.fill(twice, 2);
    assertThat(Tables.fit("frank(4)", Method.INTERVAL, once.withWeights(twice)).logLikelihood() / 2)
        .isCloseTo(Tables.fit("frank(4)", Method.MPL, once).logLikelihood(), within(1.0));
  }

  @Test
  void tooManyIntervalsAreRefusedWhereTheyMustBeDifferenced() {
    PseudoObservations data = Tables.seen("gaussian(0.4)", 11, 60, Coarsening.none().withCuts(0.5));
    assertThatThrownBy(() -> COPULAS.fit("gumbel(?)", data))
        .hasMessageContaining(
            "a row has 11 tied or censored values, but this model can difference at most 10");
    Fit elliptical = COPULAS.fit("gaussian(?)", data);
    assertThat(elliptical.estimates()[0]).isCloseTo(0.4, within(0.15));
    assertThat(elliptical.notes()).anyMatch(note -> note.contains("numerical integral"));
  }

  private static void compare(String model, int dimension) {
    PseudoObservations data =
        Tables.seen(
            "frank(1)",
            dimension,
            24,
            Coarsening.none().withZeros(0.3).withCensoring(0.25).withGaps(0.1));
    Copula copula = COPULAS.parse(model, dimension);
    double[] logs = Tables.fit(model, Method.INTERVAL, data).logLikelihoods(data);
    for (int row = 0; row < data.size(); row++) {
      double expected = meanDensity(copula, data, row, new double[dimension], 0);
      assertThat(Math.exp(logs[row]))
          .as("row " + row)
          .isCloseTo(expected, within(1e-4 * (1 + expected)));
    }
  }

  /** Differences the cdf along each coordinate from one on; a point is a very short interval. */
  private static double meanDensity(
      Copula copula, PseudoObservations data, int row, double[] u, int j) {
    if (j == u.length) {
      return copula.cdf(u);
    }
    double pad = data.kind(row, j) == ValueKind.POINT ? 2e-4 : 0;
    u[j] = data.upper(row, j) + pad;
    double upper = meanDensity(copula, data, row, u, j + 1);
    u[j] = data.lower(row, j) - pad;
    return (upper - meanDensity(copula, data, row, u, j + 1))
        / (data.upper(row, j) - data.lower(row, j) + 2 * pad);
  }
}
