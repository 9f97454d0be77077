package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.describe.FrailtyLaw;
import org.copula4j.engine.model.sampling.laplace.LatticeFrailty;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables behind the samplers against closed forms, far into the tails. */
class TablesTest {
  private static final double[] PROBABILITIES = {
    1e-8, 1e-6, 1e-4, 0.002, 0.07, 0.31, 0.5, 0.77, 0.998, 1 - 1e-4, 1 - 1e-6, 1 - 1e-8
  };

  private static void assertProbability(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(2e-9 * Math.min(expected, 1 - expected) + 2e-11));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 2})
  void claytonHasAGammaFrailty(double theta) {
    FrailtyLaw law = FrailtyLaw.of(Draws.COPULAS.parse("clayton(" + theta + ")"));
    for (double p : PROBABILITIES) {
      assertProbability(Gamma.regularizedGammaP(1 / theta, law.quantile(p) / theta), p);
      assertProbability(law.cdf(law.quantile(p)), p);
    }
    assertThat(law.error()).isBetween(0.0, 1e-9);
    assertThat(law.cdf(0)).isZero();
    assertThat(law.cdf(Double.POSITIVE_INFINITY)).isOne();
    assertThatThrownBy(() -> law.quantile(1)).hasMessageContaining("strictly between 0 and 1");
  }

  @Test
  void frailtyBelowTheRangeOfADoubleHasALogarithm() {
    FrailtyLaw law = FrailtyLaw.of(Draws.COPULAS.parse("clayton(200)"));
    for (double p : new double[] {1e-15, 1e-6, 0.002, 0.3}) {
      // So close to 0 the gamma cdf is its leading power.
      double logCdf = (law.logQuantile(p) - Math.log(200)) / 200 - Gamma.logGamma(1.005);
      assertThat(logCdf).isCloseTo(Math.log(p), within(1e-6));
    }
  }

  @Test
  void phiOfGumbelTwoAloneGivesLevysLaw() {
    FrailtyLaw law = FrailtyLaw.of(u -> u.log().pow(2));
    for (double p : PROBABILITIES) {
      assertProbability(Erf.erfc(0.5 / Math.sqrt(law.quantile(p))), p);
    }
  }

  /** The frailty is 3 times Sibuya's variable, with P(V &gt; k) the product of 1 - 1 / (2j). */
  @Test
  void latticeFrailtyHasItsAtomsFarIntoTheTail() {
    LatticeFrailty law = LatticeFrailty.of(u -> u.complement().pow(2).negate().log1p().over(-3));
    Program quantile = Recorder.compile(1, p -> List.of(law.quantile(p.get(0))));
    double tail = 1;
    for (int k = 1; k <= 5_000; k++) {
      tail *= 1 - 0.5 / k;
      double[] around = {1 - tail - 1e-9, 1 - tail + 1e-9};
      assertThat(quantile.evaluateColumns(around)[0]).containsExactly(3.0 * k, 3.0 * (k + 1));
    }
  }

  @Test
  void onlyArchimedeanCopulasHaveAFrailty() {
    assertThatThrownBy(() -> FrailtyLaw.of(Draws.COPULAS.parse("gaussian(0.5)")))
        .hasMessageContaining("not Archimedean");
  }

  /** Both draw one variable from the same uniform, in opposite directions. */
  @ParameterizedTest
  @CsvSource({"clayton(2), 0.3", "clayton(2), 1e-10", "gumbel(2.5), 0.999", "clayton(-0.6), 0.4"})
  void tablesOfTheRadiusAndOfPsiInvertTheConditionalCdf(String model, double given) {
    Copula family = Draws.COPULAS.parse(model);
    Simulation bare = Draws.COPULAS.parse("bare_" + model).simulation(3).given(0, given);
    Sample tabulated = Draws.take(bare.using("radial"), 5_000);
    Sample solved = Draws.take(family.simulation(3).given(0, given).using("conditional"), 5_000);
    double[] z = family.rosenblatt(tabulated, Execution.sequential()).column(1);
    double[] p = family.rosenblatt(solved, Execution.sequential()).column(1);
    for (int i = 0; i < z.length; i++) {
      assertThat(z[i] + p[i]).isCloseTo(1, within(1e-9));
    }
  }

  /** Under independence the radius is a gamma variable, drawn from the first Sobol coordinate. */
  @ParameterizedTest
  @ValueSource(ints = {3, 12, 100})
  void radiusOfIndependenceIsAGammaVariable(int dimension) {
    Copula copula = Draws.COPULAS.parse("gumbel(1)", dimension);
    Sample rows = Draws.take(copula.simulation(4).quasiRandom().using("radial"), 512);
    Sample uniforms = Draws.take(Draws.COPULAS.parse("frank(1)").simulation(4).quasiRandom(), 512);
    for (int i = 0; i < rows.size(); i++) {
      double radius = -Arrays.stream(rows.row(i)).map(Math::log).sum();
      assertProbability(Gamma.regularizedGammaP(dimension, radius), uniforms.get(i, 0));
    }
  }
}
