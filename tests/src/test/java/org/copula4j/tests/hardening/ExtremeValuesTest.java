package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.describe.Concordance;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that the fuzzers turned up, each held to a closed form. */
class ExtremeValuesTest {
  private static final double LN10 = Math.log(10);

  @Test
  void densitiesSurviveRatiosBeyondADouble() {
    assertThat(Margins.weibull(1e300, 1e-17).logDensity(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Margins.weibull(1.7e308, 2).logDensity(7)).isEqualTo(Double.NEGATIVE_INFINITY);
    // As the shape k goes to 0, the density tends to k / (e x).
    assertThat(Margins.weibull(1e-300, 1e300).logDensity(1e-100))
        .isCloseTo(-200 * LN10 - 1, within(1e-10));
    assertThat(Margins.pareto(1e300, 1e-100).logDensity(1e-100))
        .isCloseTo(400 * LN10, within(1e-10));
    assertThat(Margins.pareto(0.005, 1e-300).survival(1e100)).isCloseTo(0.01, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-17, 1e-305, Double.MIN_VALUE})
  void studentsLawWithNoDegreesOfFreedomHasItsMassAtInfinity(double df) {
    Margin margin = Margins.student(df, 0, 1);
    for (double x : new double[] {-1e300, -0.5, 0, 7}) {
      assertThat(margin.cdf(x)).isCloseTo(0.5, within(1e-13));
    }
    assertThat(margin.quantile(1e-300)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void roundingDoesNotLiftACdfAboveAMargin() {
    assertThat(Copulas.load().parse("archimedean(\"1/u - 1\")", 3).cdf(1e-300, 0.3, 0.7))
        .isBetween(0.999999999999e-300, 1e-300);
  }

  @Test
  void aQuotientThatCancelsHasItsLimitAtZero() {
    Copula lowerBound = Copulas.load().parse("archimedean(\"u/u - u\")");
    assertThat(lowerBound.cdf(0.6, 0.7)).isCloseTo(0.3, within(1e-12));
    assertThat(Arrays.stream(lowerBound.sample(1, 1).row(0)).sum()).isCloseTo(1, within(1e-8));
  }

  @Test
  void changingAMatrixLeavesItsCopulaAlone() {
    Copulas copulas = Copulas.load();
    double[][] matrix = {{1, 0.5}, {0.5, 1}};
    Copula copula = copulas.build(copulas.term("gaussian(0)").with("rho", matrix));
    matrix[0][1] = -0.9;
    matrix[1][0] = -0.9;
    // Sheppard: 1/4 + asin(rho) / (2 pi).
    assertThat(copula.cdf(0.5, 0.5)).isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void aUnitScaleRowOfOnesIsRefusedByItsLine(@TempDir Path work) throws IOException {
    Path table =
        Files.writeString(work.resolve("u.csv"), "a,b\n0.2,0.3\n0.6,0.4\n1,1\n0.4,0.7\n0.8,0.9\n");
    Shell outcome = Shell.of("fit", table.toString(), "--uniform", "--model", "frank(?)");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).containsPattern("[Ll]ine 4|row 3");
  }

  @Test
  void modelsBeyondAllPrecisionAreRefusedWithTheCause() {
    Copulas copulas = Copulas.load();
    assertThatThrownBy(
            () -> Concordance.of(copulas.parse("independence"), copulas.parse("frank(1e300)")))
        .hasMessageContaining("cdf of the second model");
    assertThatThrownBy(() -> copulas.parse("distort(gumbel(1e300), power(1e300))").sample(5, 1))
        .hasMessageContaining("stick to 0 or 1");
    assertThatThrownBy(() -> copulas.parse("t(0.5, 1e-301)"))
        .hasMessageContaining("below df = 1e-300");
  }

  @Test
  void aPowerMeanOfExtremeOrderIsTheLeastOperandWhateverItsWeight() {
    assertThat(
            Copulas.load()
                .parse("power_mean(clayton(1), comonotone, 1e-17, -1e300)")
                .measure(Measure.LOWER_TAIL, 0, 1))
        .isEqualTo(0.5);
  }

  @Test
  void aChainOfHundredsOfSeriesIsRefusedAtOnce() {
    CopulaFormula typed =
        new ArchimedeanFormula(new InverseGenerator(u -> u.reciprocal().minus(1)), 151);
    assertThatThrownBy(() -> Recorder.compile(151, z -> typed.conditionalQuantiles(List.of(), z)))
        .hasMessageContaining("at most 150 variables");
  }
}
