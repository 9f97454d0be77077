package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudyTest {
  private static GoodnessOfFit test(TestKind kind, String model) {
    GoodnessOfFit test = Data.COPULAS.goodnessOfFit(kind, model).onGrid(4, 4);
    return kind == TestKind.CHI2 ? test : test.withReplicates(19);
  }

  /** Four standard errors of a share. */
  private static double slack(double share, int count) {
    return 4 * Math.sqrt(share * (1 - share) / count);
  }

  @ParameterizedTest
  @EnumSource(TestKind.class)
  void holdsItsLevelAndHasPower(TestKind kind) {
    Copula truth = Data.COPULAS.parse("gumbel(2)");
    StudyResult level = test(kind, "gumbel(?)").study(truth, 150, 1).run(150);
    assertThat(level.rejectionRate(0.1)).isCloseTo(0.1, within(slack(0.1, 150)));
    assertThat(level.rejectionRate(0.5)).isCloseTo(0.5, within(slack(0.5, 150)));
    assertThat(test(kind, "clayton(?)").study(truth, 400, 1).run(20).rejectionRate(0.05))
        .isGreaterThan(0.8);
  }

  @ParameterizedTest
  @EnumSource(TestKind.class)
  void holdsItsLevelOnHeavilyTiedData(TestKind kind) {
    Copula truth = Data.COPULAS.parse("frank(4)");
    GoodnessOfFit test = test(kind, "frank(?)").on(Execution.sequential());
    double[] p = new double[100];
    Arrays.setAll(
        p,
        i ->
            test.test(PseudoObservations.of(Data.coarsened(truth.sample(200, i), 10)), 1000 + i)
                .pValue());
    assertThat(Arrays.stream(p).filter(x -> x <= 0.1).count() / 100.0)
        .isLessThan(0.1 + slack(0.1, 100));
    assertThat(Arrays.stream(p).filter(x -> x <= 0.5).count() / 100.0)
        .isCloseTo(0.5, within(slack(0.5, 100)));
  }

  @Test
  void tiedReplicatesCentreOnTheEstimateThoughTiesBiasIt() {
    Sample tied = Data.coarsened(Data.COPULAS.parse("gumbel(2)").sample(2000, 1), 3);
    TestResult result =
        test(TestKind.CVM, "gumbel(?)")
            .using(Method.MPL)
            .withReplicates(60)
            .test(PseudoObservations.of(tied), 1);
    double estimate = result.fit().orElseThrow().estimates()[0];
    assertThat(Math.abs(estimate - 2)).isGreaterThan(0.15);
    assertThat(result.replicates().stream().mapToDouble(r -> r.estimates()[0]).average())
        .hasValueCloseTo(estimate, within(0.06));
  }

  @Test
  void reproducesARowOfTheThesis() {
    StudyResult study =
        test(TestKind.CHI2, "frank(?)")
            .onGrid(5, 5)
            .study(Data.COPULAS.parse("frank(3.45)"), 2500, 1)
            .run(400);
    assertThat(study.degreesOfFreedom()).hasValue(15);
    assertThat(study.statistics()).hasSize(400);
    assertThat(study.meanStatistic()).isCloseTo(15.4, within(1.2));
    assertThat(study.varianceOfStatistic()).isCloseTo(31.5, within(11.0));
    assertThat(study.parameterNames()).containsExactly("theta");
    assertThat(study.meanParameters()[0]).isCloseTo(3.43, within(0.035));
  }

  @Test
  void knownMarginsAddDegreesOfFreedom() {
    Study study = test(TestKind.CHI2, "frank(2)").study(Data.COPULAS.parse("frank(2)"), 300, 1);
    assertThat(study.run(400).meanStatistic()).isCloseTo(9, within(0.9));
    assertThat(study.withKnownMargins().run(400).meanStatistic()).isCloseTo(15, within(1.1));
  }

  @Test
  void partsMergeToTheWhole() {
    GoodnessOfFit test = test(TestKind.CVM, "frank(?)");
    Copula truth = Data.COPULAS.parse("frank(2)");
    Study study = test.study(truth, 50, 3);
    StudyResult merged =
        study.result(
            Stream.concat(study.replicates(4, 9).stream(), study.replicates(0, 4).stream())
                .toList());
    StudyResult whole = test.on(Execution.sequential()).study(truth, 50, 3).run(9);
    assertThat(merged.statistics()).isEqualTo(whole.statistics());
    assertThat(merged.replicates().stream().map(Replicate::pValue).toList())
        .isEqualTo(whole.replicates().stream().map(Replicate::pValue).toList());
  }
}
