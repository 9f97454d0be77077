package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.SampleStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleStatisticsTest {
  @Test
  void correlationsAreThoseOfR() throws IOException {
    SampleStatistics statistics = SampleStatistics.of(Data.returns(3));
    assertThat(statistics.tau()[0][2]).isCloseTo(0.436079688692542, within(1e-13));
    assertThat(statistics.rho()[2][0]).isCloseTo(0.602873076682736, within(1e-13));
    assertThat(statistics.pearson()[0][2]).isCloseTo(0.736063710172328, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e300, 0", "1e-310, 0", "1, 1e15"})
  void pearsonIgnoresScaleShiftAndIncompleteRows(double scale, double shift) {
    double[] x = DoubleStream.of(1, 2, 9, 3, 4).map(value -> value * scale + shift).toArray();
    SampleStatistics statistics =
        SampleStatistics.of(Sample.ofColumns(x, new double[] {1, 3, Double.NaN, 2, 4}));
    assertThat(statistics.pearson()[0][1]).isCloseTo(0.8, within(1e-12));
    assertThat(statistics.data().dropped()).isEqualTo(1);
  }

  @Test
  void tailsShareOutTiesAtTheThreshold() {
    SampleStatistics statistics =
        SampleStatistics.of(
            Sample.ofColumns(new double[] {1, 2, 2, 2, 5, 6}, new double[] {1, 2, 3, 6, 4, 5}));
    assertThat(statistics.defaultTailRows()).isEqualTo(2);
    assertThat(statistics.lowerTail(2)[0][1]).isCloseTo((1 + 1.0 / 3) / 2, within(1e-15));
    assertThat(statistics.upperTail(2)[0][1]).isEqualTo(0.5);
    assertThatThrownBy(() -> statistics.lowerTail(6)).hasMessageContaining("from 1 to 5");
  }

  @Test
  void anInfiniteValueIsNamed() {
    Sample sample =
        Sample.ofColumns(new double[] {1, 2, 3}, new double[] {1, Double.POSITIVE_INFINITY, 2});
    assertThatThrownBy(() -> SampleStatistics.of(sample)).hasMessageContainingAll("row 2", "'V2'");
  }

  @ParameterizedTest
  @CsvSource({"2, 1500, 1e9", "2, 700, 6", "3, 2500, 1e9", "4, 2500, 9", "7, 1200, 40", "3, 64, 5"})
  void empiricalCopulaCountsAsTheDefinitionDoes(int d, int n, double levels) {
    Copula model = Data.COPULAS.parse("clayton(2)", d);
    PseudoObservations data =
        PseudoObservations.of(Data.coarsened(model.sample(n, 1), (int) levels));
    EmpiricalCopula empirical = EmpiricalCopula.of(data);
    Sample others = model.sample(n / 2, 2);
    assertThat(empirical.atData()).isEqualTo(oneByOne(empirical, data.points()));
    assertThat(empirical.cdf(data.points())).isEqualTo(empirical.atData());
    assertThat(empirical.cdf(others)).isEqualTo(oneByOne(empirical, others));
  }

  private static double[] oneByOne(EmpiricalCopula empirical, Sample points) {
    return IntStream.range(0, points.size())
        .mapToDouble(i -> empirical.cdf(points.row(i)))
        .toArray();
  }

  @Test
  void empiricalCopulaIsThatOfR() throws IOException {
    EmpiricalCopula empirical = EmpiricalCopula.of(PseudoObservations.of(Data.returns(3)));
    assertThat(empirical.cdf(0.3, 0.6, 0.9)).isEqualTo(0.27);
    assertThat(empirical.cdf(0.7, 0.7, 0.2)).isEqualTo(0.18);
    assertThatThrownBy(() -> empirical.cdf(0.5, 2, 0.5)).isInstanceOf(CopulaException.class);
  }
}
