package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.describe.FrailtyLaw;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weak dependence, many variables and huge exponents, where the plain route would never end. */
class HardRequestsTest {
  @Test
  void concentratedGammaFrailtyIsInverted() {
    FrailtyLaw law = FrailtyLaw.of(Draws.COPULAS.parse("clayton(0.01)"));
    for (double x : new double[] {0.6, 0.9, 1, 1.1, 1.5}) {
      assertThat(law.cdf(x)).isCloseTo(Gamma.regularizedGammaP(100, 100 * x), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"gumbel(1.05)", "bare_gumbel(1.05)"})
  void nearlyConstantStableFrailtyIsInverted(String model) {
    FrailtyLaw law = FrailtyLaw.of(Draws.COPULAS.parse(model));
    double a = 1 / 1.05;
    for (double x : new double[] {1.5, 3, 100}) {
      double tail = 0; // Pollard's series
      for (int k = 1; k < 100; k++) {
        double log = Gamma.logGamma(a * k) - Gamma.logGamma(k + 1) - a * k * Math.log(x);
        tail += Math.exp(log) * Math.sin(Math.PI * k * (1 - a)) / Math.PI;
      }
      assertThat(law.cdf(x)).isCloseTo(1 - tail, within(1e-9));
    }
  }

  /** With the given variables first, the Rosenblatt transform of any others is uniform. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          bare_gumbel(2); 100
          bare_amh(0.6); 30
          nested(gumbel(1.5), 1, 9, nested(gumbel(3), 2, 3, 4, 5), nested(gumbel(2), 6, 7, 8), 10, 11); 11
          nested(frank(2), nested(frank(3), 1, 9, nested(frank(6), 2, 3, 4, 5)), 6, 7, 8, 10, 11); 11
          survival(nested(clayton(1), nested(clayton(3), 1, 2, 3, 4, 5), 6, 7, 8, 9, 10, 11)); 11
          nested(independence, 9, nested(joe(2), 1, 2, nested(joe(3), 3, 4, 5)), 6, 7, 8, 10, 11); 11
          """)
  void givenValuesReweightTheFrailty(String model, int dimension) {
    Copula copula = Draws.COPULAS.parse(model, dimension);
    Simulation simulation = copula.simulation(6).given(3, 0.05).given(0, 0.3);
    assertThat(simulation.method()).isEqualTo("frailty");
    Sample rows = Draws.take(simulation, 4_000);
    int[] order = {3, 0, 1, 6, 4, 8};
    Sample ordered =
        Sample.ofColumns(Arrays.stream(order).mapToObj(rows::column).toArray(double[][]::new));
    Sample z = copula.margin(order).rosenblatt(ordered, Execution.sequential());
    assertThat(rows.column(3)).containsOnly(0.05);
    for (int j = 2; j < order.length - 1; j++) {
      Draws.assertFollows(
          Sample.ofColumns(z.column(j), z.column(j + 1)), Draws.COPULAS.parse("independence"));
    }
  }

  @Test
  void longChainOfEquationsGivesTheFamilysInverse() {
    Copula bare = Draws.COPULAS.parse("bare_gumbel(2)", 40);
    Copula family = Draws.COPULAS.parse("gumbel(2)", 40);
    double[] u = family.sample(1, 3).row(0);
    assertThat(bare.inverseRosenblatt(family.rosenblatt(u))).containsExactly(u, within(1e-8));
    assertThat(Draws.take(bare.simulation(1).using("conditional"), 1).row(0))
        .containsExactly(
            Draws.take(family.simulation(1).using("conditional"), 1).row(0), within(1e-8));
  }

  /** On the diagonal, ln c tends to ln(ln 2 / 4) - 4 ln u, as phi is 2^((u^-3 - 1) / 3) - 1. */
  @ParameterizedTest
  @CsvSource({"1e-3", "1e-4", "1.2e-5", "8e-6"})
  void likelihoodKeepsItsDigitsUnderHugeExponents(double u) {
    Copula copula = Draws.COPULAS.parse("outer(clayton(3), geometric(2))");
    assertThat(copula.logLikelihood(Sample.ofRows(new double[] {u, u}), Execution.sequential()))
        .isCloseTo(Math.log(Math.log(2) / 4) - 4 * Math.log(u), within(5e-8));
  }

  @Test
  void solverDoesNotTrustRoundedExponents() {
    Program program =
        Recorder.compile(
            1,
            p ->
                List.of(
                    p.get(0)
                        .solveIncreasing(
                            x -> {
                              var huge = x.constant(1e17).exp();
                              return huge.times(x).plus(huge).over(huge).minus(1);
                            },
                            Double.POSITIVE_INFINITY)));
    assertThat(program.evaluateColumns(new double[] {2.5})[0][0]).isCloseTo(2.5, within(1e-9));
  }

  @Test
  void spentBudgetRefuses() {
    Program program = Recorder.compile(1, x -> List.of(x.get(0).exp().minus(1)));
    Tolerance tolerance = Tolerance.relative(1e-12);
    assertThat(
            program.evaluate(new double[] {1}, tolerance, new Budget(50, () -> "")).get(0).value())
        .isCloseTo(Math.E - 1, within(1e-12));
    assertThatThrownBy(
            () ->
                program.evaluate(
                    new double[] {1e-200}, tolerance, new Budget(50, () -> "too long")))
        .hasMessage("too long");
  }

  @Test
  void outerBudgetPaysForAllValuesEvenIfTheirRefusalsAreCaught() {
    Program program = Recorder.compile(1, x -> List.of(x.get(0).exp().minus(1)));
    Supplier<Throwable> values =
        () ->
            catchThrowable(
                () ->
                    IntStream.range(0, 100)
                        .forEach(
                            i ->
                                program.evaluate(
                                    new double[] {1e-200}, Tolerance.relative(1e-12))));
    assertThat(new Budget(1e6, () -> "").over(values)).isNull();
    assertThatThrownBy(() -> new Budget(1e4, () -> "too long").over(values)).hasMessage("too long");
  }
}
