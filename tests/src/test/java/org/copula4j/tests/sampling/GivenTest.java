package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.tests.support.Shares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling with some variables held fixed. */
class GivenTest {
  private static Simulation of(String model, int dimension) {
    return Draws.COPULAS.parse(model, dimension).simulation(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "radial", "conditional"})
  void followsThePublishedConditional(String method) {
    Sample rows = Draws.take(of("frank(5)", 2).given(0, 0.3).using(method).quasiRandom(), 4096);
    assertThat(rows.column(0)).containsOnly(0.3);
    assertThat(Shares.below(rows, 1, 0.7)).isCloseTo(0.902191890425, within(1.0 / 4096));
  }

  /** In the order given first, the Rosenblatt transform of the others is uniform. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          gumbel(2); 5
          clayton(-0.2); 5
          bare_clayton(2); 4
          survival(joe(3)); 30
          flip(frank(4), [1, 4]); 4
          t(0.5, 4); 4
          mix([0.4, 0.6], clayton(3), gaussian(-0.2)); 4
          nested(clayton(1), 1, 4, nested(clayton(4), 2, 3)); 4
          """)
  void anySubsetCanBeGiven(String model, int dimension) {
    Copula copula = Draws.COPULAS.parse(model, dimension);
    Sample rows = Draws.take(copula.simulation(6).given(3, 0.2).given(1, 0.7), 3_000);
    Sample ordered =
        Sample.ofColumns(rows.column(3), rows.column(1), rows.column(2), rows.column(0));
    Sample z = copula.margin(3, 1, 2, 0).rosenblatt(ordered, Execution.sequential());
    assertThat(rows.column(3)).containsOnly(0.2);
    Draws.assertFollows(
        Sample.ofColumns(z.column(2), z.column(3)), Draws.COPULAS.parse("independence"));
  }

  @Test
  void halfOfAThousandVariablesCanBeGiven() {
    Simulation simulation = of("clayton(2)", 1000);
    for (int j = 500; j < 1000; j++) {
      simulation = simulation.given(j, 0.5);
    }
    // Each given value adds 0.5^-2 - 1 = 3 to the frailty's rate, and 1 to its shape.
    double expected = Math.pow(1 + (1 / 0.36 - 1) / 1501, -500.5);
    Draws.assertShare(Draws.take(simulation, 2_000), new double[] {0.6}, expected);
  }

  @Test
  void singularPartKeepsItsShare() {
    Simulation mixed = of("mix([0.3, 0.7], comonotone, independence)", 3).given(2, 0.4);
    Sample rows = Draws.take(mixed, 4_000);
    Draws.assertShare(rows, new double[] {0.39, 0.39}, 0.7 * 0.39 * 0.39);
    Draws.assertShare(rows, new double[] {0.41, 0.41}, 0.3 + 0.7 * 0.41 * 0.41);
    Draws.assertShare(rows, new double[] {0.41, 0.2}, 0.7 * 0.41 * 0.2);
  }

  @Test
  void equalValuesPutAMixtureOnItsDiagonal() {
    Simulation mixed = of("mix([0.3, 0.7], comonotone, clayton(2))", 4).given(3, 0.4);
    assertThat(Draws.take(mixed.given(1, 0.4), 20).column(2))
        .containsOnly(new double[] {0.4}, within(1e-14));
    assertThat(Draws.take(mixed.given(1, 0.5), 20).column(2)).doesNotHaveDuplicates();
  }

  @Test
  void valuesOffASingularSupportAreRefused() {
    assertThatThrownBy(() -> of("comonotone", 3).given(0, 0.3).given(2, 0.7).method())
        .hasMessageContaining("cannot occur together");
  }

  @Test
  void countermonotoneMirrorsTheValue() {
    assertThat(Draws.take(of("countermonotone", 2).given(1, 0.25), 5).column(0)).containsOnly(0.75);
  }

  @Test
  void allVariablesCanBeGiven() {
    assertThat(Draws.take(of("joe(2)", 2).given(1, 0.25).given(0, 0.5), 2).row(1))
        .containsExactly(0.5, 0.25);
  }

  @Test
  void badRequestsAreRefused() {
    assertThatThrownBy(() -> of("clayton(-0.2)", 3).given(0, 0.5).using("frailty"))
        .hasMessageContaining("cannot hold variables fixed");
    assertThatThrownBy(() -> of("gumbel(2)", 3).using("laplace").given(0, 0.5).method())
        .hasMessageContaining("cannot hold variables fixed");
    assertThatThrownBy(() -> of("gumbel(2)", 3).given(3, 0.5)).hasMessageContaining("variable 4");
    assertThatThrownBy(() -> of("gumbel(2)", 3).given(0, 1)).hasMessageContaining("strictly");
    assertThatThrownBy(() -> of("clayton(-0.4)", 3).given(0, 0.01).given(1, 0.01).method())
        .hasMessageContaining("cannot occur together");
  }
}
