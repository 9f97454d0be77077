package org.copula4j.tests.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.boxes.Tables.COPULAS;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Copula;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestKind;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A small version of the manual's simulation: no bias, honest standard errors, a test's level. */
class CoverageTest {
  private static final int SAMPLES = 100;

  static Stream<Arguments> designs() {
    Coarsening none = Coarsening.none();
    return Stream.of(
            Named.of("binary", none.withCuts(0.7)),
            Named.of("five-point", none.withCuts(0.1, 0.3, 0.6, 0.9)),
            Named.of("zeros", none.withZeros(0.7)),
            Named.of("censored", none.withCensoring(0.3)),
            Named.of("missing", none.withGaps(0.3)))
        .flatMap(
            design ->
                Stream.of(
                    Arguments.of(design, "gaussian(0.6)", "gaussian(?)"),
                    Arguments.of(design, "gumbel(1.7)", "gumbel(?)")));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void estimatesAreUnbiasedAndCovered(Coarsening design, String truth, String model) {
    StudyResult study =
        COPULAS
            .goodnessOfFit(TestKind.CVM, model)
            .withReplicates(1)
            .study(COPULAS.parse(truth), 500, 1)
            .coarsened(design)
            .run(SAMPLES);
    assertThat(study.meanParameters()[0])
        .isCloseTo(
            study.trueParameters()[0], within(0.5 * Math.sqrt(study.varianceOfParameters()[0])));
    // Three standard errors of a share of 95%.
    assertThat(study.coverage()[0]).isGreaterThan(0.88);
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERVAL", "ITAU", "IRHO"})
  void standardErrorsMatchTheSpreadUnderAllFaultsAtOnce(Method method) {
    Coarsening design = Coarsening.none().withZeros(0.4).withCensoring(0.3).withGaps(0.1);
    Estimator estimator = COPULAS.estimator("frank(?)").using(method);
    Copula truth = COPULAS.parse("frank(5)");
    double[] z =
        IntStream.range(0, SAMPLES)
            .mapToObj(
                seed ->
                    estimator
                        .fit(design.observe(truth.sample(400, seed), /* ranked= */ true, -1 - seed))
                        .parameters()
                        .get(0))
            .mapToDouble(theta -> (theta.value() - 5) / theta.standardError().orElseThrow())
            .toArray();
    assertThat(StatUtils.mean(z)).isCloseTo(0, within(0.35));
    assertThat(Math.sqrt(StatUtils.variance(z))).isCloseTo(1, within(0.22));
  }

  @Test
  void testOfCensoredDataHoldsItsLevelAndHasPower() {
    Function<String, StudyResult> against =
        model ->
            COPULAS
                .goodnessOfFit(TestKind.CVM, model)
                .withReplicates(9)
                .study(COPULAS.parse("clayton(2)"), 200, 1)
                .coarsened(Coarsening.none().withCensoring(0.3).withGaps(0.1))
                .run(model.startsWith("c") ? 60 : 10);
    assertThat(against.apply("clayton(?)").rejectionRate(0.5)).isCloseTo(0.5, within(0.2));
    assertThat(against.apply("gumbel(?)").rejectionRate(0.1)).isGreaterThan(0.8);
  }
}
