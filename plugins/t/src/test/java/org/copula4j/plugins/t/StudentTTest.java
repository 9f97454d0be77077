package org.copula4j.plugins.t;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudentTTest {
  private static final Copulas COPULAS = Copulas.load();
  static final double[][] MATRIX = {
    {1, 0.6, -0.3, 0.2}, {0.6, 1, 0.1, 0.4}, {-0.3, 0.1, 1, -0.2}, {0.2, 0.4, -0.2, 1}
  };

  /** From mpmath at 30 digits. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.3, 1e-100, 3e-100, 6.9438346384929451e-101, 225.57675192231057, 0.68805091002656457",
    "-0.9, 0.3, 1e-100, 0.4, 1.0344617354017717e-101, -764.20154880643902, 0.10344617354017717",
    "0.5, 0.3, 0.2, 0.7, 0.14259985650336291, -0.37997844950939964, 0.76388454325360232",
    "-0.9999, 0.3, 1e-12, 0.999999999999, 5.3870049017965029e-15, 32.126314471012663, 0.50467000444736999",
    "0.9999, 4.3, 1e-100, 2e-100, 9.9999990715107664e-101, 217.21802651194972, 0.99999937952866625",
    "-0.9999, 2.5, 0.1, 0.2, 3.8674218379225029e-9, -15.207827543716411, 3.8674843655764989e-8",
    "-0.5, 30, 1e-100, 1e-90, 4.783673760515775e-107, 191.09794603104687, 3.4903132931305725e-7",
    "0.5, 3.5, 0.999999999999, 0.99999999999, 0.99999999998958567, 23.338424356276674, 0.51658800949791531",
    "0.5, 1000000.0, 1e-100, 1e-90, 2.7204607509824956e-128, 142.95002979581989, 1.9084609201562232e-28",
    "-0.7, 1000000.0, 0.2, 0.6, 0.035422306133280532, 0.25822202745414191, 0.31910710426306023",
  })
  void isRightAtExtremeParametersAndPoints(
      double rho, double df, double u, double v, double cdf, double log, double conditional) {
    Copula copula = COPULAS.build(StudentT.of(rho, df));
    Estimate found = copula.cdfEstimate(u, v);
    assertThat(Math.abs(found.value() - cdf))
        .isLessThan(1e-14)
        .isLessThan(1e-12 * cdf)
        .isLessThan(found.error());
    assertThat(found.error()).isLessThan(1e-10 * cdf);
    assertThat(copula.logDensity(v, u)).isCloseTo(log, withinPercentage(1e-10));
    assertThat(copula.rosenblatt(u, v)[1]).isCloseTo(conditional, withinPercentage(1e-9));
  }

  @Test
  void takesRealDegreesOfFreedom() {
    Copula copula = COPULAS.build(StudentT.of(0.5, 3.5));
    assertThat(copula.cdf(0.8, 0.9)).isCloseTo(0.7566706934, within(1e-10));
    assertThat(copula.measure(Measure.UPPER_TAIL, 0, 1)).isCloseTo(0.280888298509, within(1e-12));
    assertThatThrownBy(() -> StudentT.of(0.5, 0)).hasMessageContaining("df");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e15, 1e100, 1e300})
  void tendsToTheGaussianCopula(double df) {
    Copula copula = COPULAS.build(StudentT.of(MATRIX, df));
    assertThat(copula.logDensity(0.3, 0.8, 0.55, 0.4)).isCloseTo(-0.8105065536584, within(1e-12));
    assertThat(COPULAS.build(StudentT.of(-0.5, df)).cdf(0.25, 0.75))
        .isCloseTo(0.1297248926781144, within(1e-14));
    assertThat(COPULAS.build(StudentT.of(0.5, df), 3).cdf(0.3, 0.301, 0.9))
        .isCloseTo(0.1561128374741, within(1e-12));
  }

  /** From TVPACK in R's mvtnorm. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.1569706951665, 1e-11",
    "0.9999, 0.2985350118240, 1e-11",
    "0, 0.08237414998309, 1e-11",
    "-0.4, 0.02343312550708, 2e-6"
  })
  void mixesNormalIntegralsOverTheScale(double rho, double cdf, double largestError) {
    Estimate found = COPULAS.build(StudentT.of(rho, 3), 3).cdfEstimate(0.3, 0.301, 0.9);
    assertThat(found.error()).isBetween(Math.abs(found.value() - cdf) - 5e-14, largestError);
  }

  /** From dmvt and TVPACK in R's mvtnorm. */
  @Test
  void evaluatesAMatrix() {
    assertThat(COPULAS.build(StudentT.of(MATRIX, 2.5)).logDensity(0.3, 0.8, 0.55, 0.4))
        .isCloseTo(-1.23354772921, within(1e-11));
    Estimate found = COPULAS.build(StudentT.of(MATRIX, 4)).cdfEstimate(0.3, 0.8, 0.55, 1);
    assertThat(found.error()).isBetween(Math.abs(found.value() - 0.1191312153924), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 7.5})
  void hasTheOrthantProbabilityOfEveryEllipticalLaw(double df) {
    double orthant = 0.125 + (Math.asin(0.6) + Math.asin(-0.3) + Math.asin(0.1)) / (4 * Math.PI);
    Copula copula = COPULAS.build(StudentT.of(MATRIX, df));
    assertThat(copula.survival(0.5, 0.5, 0.5, 0)).isCloseTo(orthant, within(1e-5));
    Sample rows = copula.sample(40_000, 2);
    long below =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i, 0) < 0.5 && rows.get(i, 1) < 0.5 && rows.get(i, 2) < 0.5)
            .count();
    assertThat(below / 40_000.0).isCloseTo(orthant, within(0.007));
  }

  @Test
  void drawsTheJointTail() {
    Sample rows = COPULAS.build(StudentT.of(0.5, 3.3)).sample(200_000, 3);
    long below =
        IntStream.range(0, rows.size())
            .filter(i -> Math.max(rows.get(i, 0), rows.get(i, 1)) < 0.02)
            .count();
    assertThat(below / 200_000.0).isCloseTo(0.00654896, within(7e-4));
  }

  /** The two methods share no step but the scale's density. */
  @Test
  void integratesAlikeByBothMethodsFarInTheTail() {
    double[][] nearlyCommon = {{1, 0.5, 0.5}, {0.5, 1, 0.5 + 1e-12}, {0.5, 0.5 + 1e-12, 1}};
    double[] u = {1e-90, 1e-100, 0.7};
    Estimate random = COPULAS.build(StudentT.of(nearlyCommon, 0.3)).cdfEstimate(u);
    double exact = COPULAS.build(StudentT.of(0.5, 0.3), 3).cdf(u);
    assertThat(random.error()).isBetween(Math.abs(random.value() - exact), 1e-4 * exact);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.001, 0.9})
  void invertsItsRosenblattTransformInAThousandDimensions(double rho) {
    Copula copula = COPULAS.build(StudentT.of(rho, 4.5), 1000);
    double[] z = new SplittableRandom(4).doubles(1000).toArray();
    assertThat(copula.rosenblatt(copula.inverseRosenblatt(z))).containsExactly(z, within(1e-9));
  }
}
