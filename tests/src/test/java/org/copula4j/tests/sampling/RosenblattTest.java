package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Rosenblatt transform of whole tables. */
class RosenblattTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"gumbel(2); 3", "bare_amh(0.5); 3", "t(0.5, 4); 4", "survival(clayton(2)); 3"})
  void tableAgreesWithSinglePointsAndInverts(String model, int dimension) {
    Copula copula = Draws.COPULAS.parse(model, dimension);
    Sample u = copula.sample(600, 1);
    Sample z = copula.rosenblatt(u, Execution.parallel());
    Sample back = copula.inverseRosenblatt(z, Execution.parallel());
    for (int i = 0; i < u.size(); i += 7) {
      assertThat(z.row(i)).containsExactly(copula.rosenblatt(u.row(i)), within(1e-11));
      assertThat(back.row(i)).containsExactly(u.row(i), within(1e-9));
    }
  }

  @Test
  void claytonInAHundredDimensionsMatchesItsClosedForm() {
    Copula copula = Draws.COPULAS.parse("clayton(2)", 100);
    Sample u = copula.sample(300, 1);
    Sample z = copula.rosenblatt(u, Execution.parallel());
    Sample back = copula.inverseRosenblatt(z, Execution.parallel());
    for (int i = 0; i < u.size(); i++) {
      double before = 1 + Arrays.stream(u.row(i), 0, 99).map(x -> 1 / (x * x) - 1).sum();
      double last = 1 / (u.get(i, 99) * u.get(i, 99)) - 1;
      assertThat(z.get(i, 99)).isCloseTo(Math.pow(1 + last / before, -99.5), within(1e-10));
      assertThat(back.get(i, 99)).isCloseTo(u.get(i, 99), within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"gumbel(2)", "clayton(-0.05)"})
  void phiAloneGivesTheFamilysTransform(String model) {
    Copula family = Draws.COPULAS.parse(model, 12);
    Copula bare = Draws.COPULAS.parse("bare_" + model, 12);
    double[] u = family.sample(1, 1).row(0);
    assertThat(bare.rosenblatt(u)).containsExactly(family.rosenblatt(u), within(1e-10));
    u[0] = 1;
    assertThat(bare.rosenblatt(u)).containsExactly(family.rosenblatt(u), within(1e-10));
  }

  @Test
  void boundaryRowsPassAndBadRowsAreNamed() {
    Copula copula = Draws.COPULAS.parse("frank(5)");
    double[][] rows = new double[400][];
    Arrays.fill(rows, new double[] {0.3, 0.7});
    rows[300] = new double[] {0.3, 1};
    Sample z = copula.rosenblatt(Sample.ofRows(rows), Execution.sequential());
    assertThat(z.get(299, 1)).isCloseTo(0.902191890425, within(1e-12));
    assertThat(z.get(300, 1)).isOne();
    rows[310] = new double[] {Double.NaN, 0.5};
    assertThatThrownBy(() -> copula.rosenblatt(Sample.ofRows(rows), Execution.sequential()))
        .hasMessageContaining("row 311");
    assertThatThrownBy(() -> copula.rosenblatt(Sample.ofRows(new double[3]), Execution.parallel()))
        .hasMessageContaining("3 columns");
  }
}
