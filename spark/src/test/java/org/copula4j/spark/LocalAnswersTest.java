package org.copula4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.spark.LocalSpark.COPULAS;
import static org.copula4j.spark.LocalSpark.SPARK;

import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Risk, bootstraps and studies give the local answer to the bit. */
class LocalAnswersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 13})
  void risk(int partitions) {
    Portfolio portfolio =
        Portfolio.of(
            JointDistribution.of(
                COPULAS.parse("clayton(2)"), Margins.lognormal(0, 1), Margins.poisson(2)),
            1,
            -0.5);

    assertThat(SPARK.withPartitions(partitions).risks(portfolio, 100_003, 9, 0.95, 0.999))
        .isEqualTo(portfolio.risks(100_003, 9, Execution.sequential(), 0.95, 0.999));
  }

  @Test
  void bootstrapOfTiedData() {
    Copula truth = COPULAS.parse("frank(4)");
    PseudoObservations data =
        PseudoObservations.of(
            JointDistribution.of(truth, Margins.poisson(20), Margins.normal(0, 1)).sample(150, 2));
    GoodnessOfFit test =
        COPULAS
            .goodnessOfFit(TestKind.CHI2, "frank(?)")
            .using(Method.ITAU)
            .onGrid(3, 4)
            .withReplicates(21);

    TestResult spread = SPARK.test(test, data, 4);
    TestResult local = test.test(data, 4);

    assertThat(spread.pValue()).isEqualTo(local.pValue());
    assertThat(spread.replicates())
        .hasSize(21)
        .map(Replicate::statistic)
        .isEqualTo(local.replicates().stream().map(Replicate::statistic).toList());
  }

  @Test
  void bootstrapAndStudyOfCensoredDataWithGaps() {
    Copula truth = COPULAS.parse("frank(4)");
    Coarsening messy = Coarsening.none().withZeros(0.3).withCensoring(0.2).withGaps(0.1);
    PseudoObservations data = messy.observe(truth.sample(80, 2), /* ranked= */ true, 3).distinct();
    GoodnessOfFit test = COPULAS.goodnessOfFit(TestKind.CVM, "frank(?)").withReplicates(4);
    Study study = test.study(truth, 80, 5).coarsened(messy);

    assertThat(SPARK.test(test, data, 4).replicates())
        .map(Replicate::statistic)
        .isEqualTo(test.test(data, 4).replicates().stream().map(Replicate::statistic).toList());
    assertThat(SPARK.run(study, 3).statistics()).hasSize(3).isEqualTo(study.run(3).statistics());
  }

  @Test
  void studyWithKnownMargins() {
    Study study =
        COPULAS
            .goodnessOfFit(TestKind.CVM, "clayton(?)")
            .withReplicates(5)
            .study(COPULAS.parse("gumbel(1.5)"), 60, 8)
            .withKnownMargins();

    StudyResult spread = SPARK.run(study, 9);
    StudyResult local = study.run(9);

    assertThat(spread.statistics()).hasSize(9).isEqualTo(local.statistics());
    assertThat(spread.meanParameters()).isEqualTo(local.meanParameters());
    assertThat(spread.replicates())
        .map(Replicate::pValue)
        .isEqualTo(local.replicates().stream().map(Replicate::pValue).toList());
    assertThatThrownBy(() -> SPARK.run(study, 0)).hasMessageContaining("replicates must be from 1");
  }
}
