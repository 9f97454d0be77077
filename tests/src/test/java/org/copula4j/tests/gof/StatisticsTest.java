package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  private static GoodnessOfFit test(TestKind kind, String model) {
    return Data.COPULAS.goodnessOfFit(kind, model);
  }

  /** From gofTstat and gofCopula of R's copula 1.1.6. */
  @ParameterizedTest
  @CsvSource({
    "CVM, gumbel(1.7), 2, 0.0928523905743202, 1e-12",
    "CVM, clayton(1.2), 3, 0.252365321412254, 1e-12",
    "CVM, frank(?), 2, 0.0382131860293667, 1e-5"
  })
  void tiedReturnsGiveTheStatisticOfR(
      TestKind kind, String model, int d, double expected, double error) throws IOException {
    PseudoObservations data = PseudoObservations.of(Data.returns(d));
    TestResult result = test(kind, model).withReplicates(1).test(data, 1);
    assertThat(result.statistic()).isCloseTo(expected, within(error));
    assertThat(result.degreesOfFreedom()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("same pattern of ties"));
  }

  /** From cCopula of R's copula 1.1.6, with ties broken by the order of the rows. */
  @ParameterizedTest
  @CsvSource({"2, 34.4", "3, 82.1333333333333"})
  void rosenblattStatisticIsThatOfR(int d, double expected) throws IOException {
    Sample returns = Data.returns(d);
    double[][] columns = new double[d][returns.size()];
    for (int j = 0; j < d; j++) {
      double[] tied = returns.column(j);
      Arrays.setAll(columns[j], row -> tied[row] + row * 1e-16);
    }
    GoodnessOfFit test = test(TestKind.ROSENBLATT, "clayton(1.2)").onGrid(5, 4).withReplicates(1);
    assertThat(test.test(PseudoObservations.of(Sample.ofColumns(columns)), 1).statistic())
        .isCloseTo(expected, within(1e-10));
  }

  @Test
  void tiedRowsInTheModelsOwnProportionsAreAtNoRosenblattDistance() {
    // Under fgm(0.8) the lower left quarter has the probability 0.3.
    List<double[]> rows = new ArrayList<>();
    for (int cell = 0; cell < 4; cell++) {
      int i = cell % 2;
      int j = cell / 2;
      rows.addAll(Collections.nCopies(i == j ? 30 : 20, new double[] {i, j}));
    }
    PseudoObservations data = PseudoObservations.of(rows.toArray(double[][]::new));
    assertThat(test(TestKind.ROSENBLATT, "fgm(0.8)").withReplicates(1).test(data, 1).statistic())
        .isCloseTo(0, within(1e-10));
    assertThat(test(TestKind.ROSENBLATT, "fgm(0)").withReplicates(1).test(data, 1).statistic())
        .isCloseTo(4, within(1e-10));
  }

  @Test
  void aCdfWithTooManyTermsIsSimulated() {
    PseudoObservations data = Data.draws("clayton(1, dim=20)", 50, 1);
    assertThat(test(TestKind.CVM, "survival(clayton(?))").withReplicates(2).test(data, 1).notes())
        .anyMatch(note -> note.contains("500 draws"));
  }

  @Test
  void chiSquareOfTwoBinaryColumnsIsThatOfTheirContingencyTable() {
    int[][] counts = {{30, 10}, {35, 25}};
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        rows.addAll(Collections.nCopies(counts[i][j], new double[] {i, j}));
      }
    }
    PseudoObservations data = PseudoObservations.of(rows.toArray(double[][]::new));
    TestResult result = test(TestKind.CHI2, "independence").test(data, 0);
    // n (ad - bc)^2 over the product of the four totals, and erfc(sqrt(x / 2)).
    assertThat(result.statistic())
        .isCloseTo(100.0 * 400 * 400 / (40 * 60 * 65 * 35), within(1e-12));
    assertThat(result.degreesOfFreedom()).hasValue(1);
    assertThat(result.pValue()).isCloseTo(0.086925795197, within(1e-9));
    assertThatThrownBy(() -> test(TestKind.CHI2, "frank(?)").test(data, 0))
        .hasMessageContaining("no degree of freedom");
  }

  @Test
  void theChiSquareLawIsUsedOnlyWhereItHolds() {
    Sample sample = Data.COPULAS.parse("frank(3)").sample(400, 1);
    PseudoObservations ranked = PseudoObservations.of(sample);
    PseudoObservations known = PseudoObservations.ofUniform(sample);
    GoodnessOfFit chi2 = test(TestKind.CHI2, "frank(?)").onGrid(4, 3);
    assertThat(chi2.test(ranked, 0).degreesOfFreedom()).hasValue(5);
    assertThat(chi2.test(known, 0).degreesOfFreedom()).hasValue(10);
    assertThat(chi2.test(ranked, 0).notes()).isEmpty();
    assertThat(chi2.onGrid(15, 15).test(ranked, 0).notes())
        .anyMatch(note -> note.startsWith("small expected counts"));
    assertThat(chi2.using(Method.MPL).usesBootstrap(ranked)).isTrue();
    GoodnessOfFit rosenblatt = test(TestKind.ROSENBLATT, "frank(3)").onGrid(4, 3);
    assertThat(rosenblatt.test(known, 0).degreesOfFreedom()).hasValue(11);
    assertThat(rosenblatt.usesBootstrap(ranked)).isTrue();
  }

  @Test
  void aRowInAnImpossibleCellRefutesTheModel() {
    TestResult result = test(TestKind.CHI2, "comonotone").test(Data.draws("frank(3)", 100, 1), 0);
    assertThat(result.statistic()).isInfinite();
    assertThat(result.pValue()).isZero();
  }

  @Test
  void aCostlyCdfIsSimulated() {
    // Against a diagonal matrix the exact statistic is that of independence.
    PseudoObservations data = Data.draws("clayton(1, dim=3)", 300, 1);
    TestResult exact = test(TestKind.CVM, "independence").withReplicates(1).test(data, 1);
    TestResult simulated = test(TestKind.CVM, "gaussian(1e-9)").withReplicates(19).test(data, 1);
    assertThat(exact.notes()).isEmpty();
    assertThat(simulated.notes()).anyMatch(note -> note.contains("3000 draws"));
    assertThat(simulated.statistic()).isCloseTo(exact.statistic(), withinPercentage(15));
    assertThat(simulated.pValue()).isEqualTo(0.05);
  }
}
