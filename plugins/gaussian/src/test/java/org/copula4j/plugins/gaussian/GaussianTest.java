package org.copula4j.plugins.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final double[][] MATRIX = {
    {1, 0.6, -0.3, 0.2}, {0.6, 1, 0.1, 0.4}, {-0.3, 0.1, 1, -0.2}, {0.2, 0.4, -0.2, 1}
  };

  /** From mpmath at 30 digits, by integrating the conditional cdf. */
  @ParameterizedTest
  @CsvSource({
    "-0.8, 0.00011, 0.000101, 1.1467883354839671e-33, -54.417546420187349, 4.9765143197301793e-29",
    "-0.8, 2.22e-12, 2.4e-12, 2.8343330455752779e-108, -190.86280225122427, 6.2795278772679436e-96",
    "0.6, 1e-100, 3e-100, 3.191017212703968e-126, 169.52075773781026, 2.0040763054641931e-26",
    "0.6, 1e-100, 0.4, 1.0e-100, -122.0246397451234, 1.0",
    "-0.3, 1e-100, 1e-20, 7.7255840555437756e-161, -91.533474545530001, 9.5993871152993342e-61",
    "0.9999, 1e-100, 2e-100, 9.9845683965572823e-101, 227.53508377109895, 0.9842330165556195",
    "-0.9999, 1e-12, 0.999999999999, 4.0454586908762634e-14, 28.999376605091851, 0.51992314128504303",
    "-0.9999, 0.3, 0.69, 3.9987632204021342e-5, 2.3511529901825901, 0.021944788855127653",
    "0.99999999, 0.3, 0.30001, 0.29998497912542035, 8.9805775704242378, 0.58056247177144473",
    "0.2, 0.999999999999, 0.99999999999, 0.99999999998900002, 7.8804019914401324, 0.99999996820443269",
    "-0.5, 0.25, 0.75, 0.12972489267811442, 0.29548651059908138, 0.65151609120320298",
  })
  void keepsItsDigitsInTheTails(
      double rho, double u, double v, double cdf, double logDensity, double conditional) {
    Copula copula = COPULAS.build(Gaussian.of(rho));
    Estimate estimate = copula.cdfEstimate(u, v);
    assertThat(estimate.value()).isCloseTo(cdf, within(Math.min(1e-14, 1e-12 * cdf)));
    assertThat(estimate.error()).isBetween(Math.abs(estimate.value() - cdf), 1e-10 * cdf);
    assertThat(copula.logDensity(u, v)).isCloseTo(logDensity, withinPercentage(1e-10));
    assertThat(copula.rosenblatt(u, v)[1]).isCloseTo(conditional, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.999999999999, -0.5, 0, 1e-9, 0.9, 0.999999999999})
  void followsSheppardAtTheMedians(double rho) {
    assertThat(COPULAS.build(Gaussian.of(rho)).cdf(0.5, 0.5))
        .isCloseTo(Math.acos(-rho) / (2 * Math.PI), withinPercentage(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 1000})
  void givesEachVariableTheSameChanceToBeLargest(int d) {
    double[] medians = DoubleStream.generate(() -> 0.5).limit(d).toArray();
    assertThat(COPULAS.build(Gaussian.of(0.5), d).cdf(medians))
        .isCloseTo(1.0 / (d + 1), withinPercentage(1e-10));
  }

  /** From TVPACK in R's mvtnorm. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.1561128374741, 1e-11",
    "0.9999, 0.2984964693544, 1e-11",
    "-0.4, 0.02102043209432, 2e-6"
  })
  void integratesThreeVariables(double rho, double cdf, double largestError) {
    Estimate estimate = COPULAS.build(Gaussian.of(rho), 3).cdfEstimate(0.3, 0.301, 0.9);
    assertThat(estimate.value()).isCloseTo(cdf, within(estimate.error() + 5e-14));
    assertThat(estimate.error()).isLessThan(largestError);
  }

  /** From dmvnorm and Miwa's algorithm in R's mvtnorm. */
  @Test
  void evaluatesAMatrixReproducibly() {
    double[] u = {0.3, 0.8, 0.55, 0.4};
    Copula copula = COPULAS.build(Gaussian.of(MATRIX));
    Estimate estimate = copula.cdfEstimate(u);
    assertThat(estimate.error()).isBetween(Math.abs(estimate.value() - 0.0525570552884), 1e-6);
    assertThat(COPULAS.build(Gaussian.of(MATRIX)).cdfEstimate(u)).isEqualTo(estimate);
    assertThat(copula.logDensity(u)).isCloseTo(-0.8105065536584, within(1e-12));
  }

  @Test
  void refusesACommonCorrelationThatIsTooNegative() {
    assertThatThrownBy(() -> COPULAS.build(Gaussian.of(-0.5), 5))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("rho >= -1/4");
    assertThat(COPULAS.check(Gaussian.of(-0.33334), 4).isValid()).isFalse();
    assertThat(COPULAS.check(Gaussian.of(-0.333), 4).isValid()).isTrue();
    Gaussian family = new Gaussian();
    assertThat(family.searchRange(family.parameters().get(0), 5))
        .isEqualTo(Interval.open(-0.25, 1));
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.9, -0.9, 3", "0.6, 0.8, -1e-9, 3", "-0.6, -0.6, -0.6, 3", "1, 0, 0.1, 3"})
  void namesTheMinorThatFails(double a, double b, double c, int order) {
    Validity validity =
        COPULAS.check(Gaussian.of(new double[][] {{1, a, b}, {a, 1, c}, {b, c, 1}}), 3);
    assertThat(validity.isValid()).isFalse();
    assertThat(validity.reason()).contains("not positive definite", "minor of order " + order);
  }

  @Test
  void copiesItsMatrix() {
    double[][] matrix = {{1, 0.5}, {0.5, 1}};
    Term<CopulaFormula> term = Gaussian.of(matrix);
    matrix[0][1] = -0.5;
    matrix[1][0] = -0.5;
    assertThat(COPULAS.build(term).cdf(0.5, 0.5)).isCloseTo(1.0 / 3, within(1e-15));
  }

  @Test
  void statesTheMeasuresOfAnyPair() {
    Copula pair = COPULAS.build(Gaussian.of(MATRIX)).margin(2, 0);
    assertThat(pair.measure(Measure.WEAK_UPPER_TAIL, 0, 1)).isEqualTo(-0.3);
    assertThat(pair.measure(Measure.LOWER_TAIL, 0, 1)).isZero();
    Copula half = COPULAS.build(Gaussian.of(0.5));
    assertThat(half.measure(Measure.KENDALL_TAU, 0, 1)).isCloseTo(1.0 / 3, within(1e-15));
    assertThat(half.measure(Measure.SPEARMAN_RHO, 0, 1)).isCloseTo(0.4825837395, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.2499, 0.7})
  void drawsRowsWithTheRightRankCorrelation(double rho) {
    Sample rows = COPULAS.build(Gaussian.of(rho), 5).sample(40_000, 1);
    for (int j = 0; j < 4; j++) {
      double sum = 0;
      for (int i = 0; i < rows.size(); i++) {
        sum += (rows.get(i, j) - 0.5) * (rows.get(i, 4) - 0.5);
      }
      assertThat(12 * sum / rows.size()).isCloseTo(6 / Math.PI * Math.asin(rho / 2), within(0.02));
    }
  }
}
