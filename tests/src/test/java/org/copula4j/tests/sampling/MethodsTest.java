package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method against the cdf, and its refusals. */
class MethodsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          clayton(2); 4; frailty
          clayton(2); 4; radial
          clayton(2); 3; conditional
          clayton(200); 4; laplace
          clayton(200); 3; radial
          gumbel(20); 4; laplace
          gumbel(1.1); 4; radial
          gumbel(3000); 2; radial
          frank(98); 2; frailty
          frank(98); 3; radial
          frank(-5); 2; conditional
          joe(20); 2; auto
          joe(2); 40; radial
          clayton(-0.5); 2; radial
          clayton(-0.99); 2; radial
          clayton(-0.25); 5; auto
          clayton(-0.3); 4; auto
          clayton(-0.0202); 50; auto
          countermonotone; 2; radial
          gumbel_barnett(0.8); 2; auto
          bare_nelsen2(2); 2; auto
          bare_kinked(3); 2; auto
          bare_amh(0.8); 5; auto
          klein(one_minus_power(1), -1, -0.9); 2; auto
          power_mean(comonotone, independence, 0.5, 2); 2; auto
          """)
  void rowsFollowTheCdf(String model, int dimension, String method) {
    Copula copula = Draws.COPULAS.parse(model, dimension);
    Draws.assertFollows(Draws.take(copula.simulation(5).using(method), 10_000), copula);
  }

  @ParameterizedTest
  @CsvSource({"gumbel(2.5), 10, radial", "clayton(2), 200, laplace", "amh(0.9), 200, lattice"})
  void phiAloneSamplesLikeTheFamily(String model, int dimension, String method) {
    Simulation bare = Draws.COPULAS.parse("bare_" + model, dimension).simulation(5);
    assertThat(bare.method()).isEqualTo(method);
    Draws.assertFollows(Draws.take(bare, 5_000), Draws.COPULAS.parse(model, dimension));
  }

  @Test
  void claytonAtItsBoundLiesOnTheZeroSurfaceInAThousandDimensions() {
    double theta = -1.0 / 999;
    Sample rows = Draws.COPULAS.parse("clayton(" + theta + ")", 1000).sample(3, 1);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(Arrays.stream(rows.row(i)).map(u -> -Math.expm1(-theta * Math.log(u))).sum())
          .isCloseTo(1, within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          amh(0.5); laplace; has jumps; the frailty method is exact
          clayton(-0.5); laplace; phi(0) is finite; the radial method is exact
          frank(-5); laplace; not completely monotone; the radial method is exact
          frank(-5); frailty; frailty method does not apply; states no frailty
          gumbel(2); lattice; lattice method does not apply; multiples of one number
          gaussian(0.5); radial; radial method does not apply; not Archimedean
          gaussian(0.5); radail; unknown sampling method; radial
          """)
  void refusalSaysWhy(String model, String method, String cause, String more) {
    assertThatThrownBy(() -> Draws.COPULAS.parse(model).simulation(1).using(method))
        .isInstanceOf(CopulaException.class)
        .hasMessageContainingAll(cause, more);
  }

  @ParameterizedTest
  @CsvSource({"frank(98)", "joe(20)", "bare_gumbel(60)"})
  void drawsDoNotStickToTheBoundary(String model) {
    Sample rows = Draws.take(Draws.COPULAS.parse(model).simulation(2), 20_000);
    assertThat(Arrays.stream(rows.column(1)).filter(u -> u > 1e-9 && u < 1 - 1e-9).distinct())
        .hasSize(20_000);
  }

  @Test
  void negativeClaytonStaysInItsSupport() {
    Simulation simulation = Draws.COPULAS.parse("clayton(-0.5)").simulation(2);
    for (String method : List.of("auto", "radial", "conditional")) {
      Sample rows = Draws.take(simulation.using(method), 5_000);
      assertThat(IntStream.range(0, 5_000))
          .allMatch(i -> Math.sqrt(rows.get(i, 0)) + Math.sqrt(rows.get(i, 1)) >= 1);
    }
  }
}
