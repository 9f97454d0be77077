package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.measures.Fixtures.COPULAS;

import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrengthTest {
  private static double parameter(Copula copula, String name) {
    return Double.parseDouble(String.valueOf(COPULAS.termOf(copula).arguments().get(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "frank(tau=0.966); theta; 115.978458836",
        "frank(tau=-0.966); theta; -115.978458836",
        "t(tau=0.5, df=4); rho; 0.7071067811865476",
        "gaussian(spearman=0.5); rho; 0.5176380902050415",
        "joe(tau=0.35506593315177356); theta; 2",
        "clayton(spearman=-0.4666666666666667); theta; -0.5",
        "gumbel(tau=0.999); theta; 1000"
      })
  void theParameterIsSolvedFor(String model, String name, double expected) {
    assertThat(parameter(COPULAS.parse(model), name)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gumbel(tau=0); gumbel(1)",
        "amh(tau=0.3333333333333333); amh(1)",
        "clayton(spearman=-1); clayton(-1)",
        "amh(spearman=0); amh(0)",
        "clayton(tau=0.5, dim=5); clayton(2, dim=5)",
        "bb1(tau=0.75, delta=2); bb1(2, 2)",
        "klein(one_minus_power(2), 1, spearman=0.375); klein(one_minus_power(2), 1, 0.5)",
        "mix([0.5, 0.5], survival(clayton(tau=0.5)), fgm(spearman=0.1)); mix([0.5, 0.5], survival(clayton(2)), fgm(0.3))",
        "outer(clayton(tau=0.5), power(tau=0.75)); outer(clayton(2), power(2))",
        "nested(gumbel(tau=0.5), 1, nested(gumbel(tau=0.75), 2, 3)); nested(gumbel(2), 1, nested(gumbel(4), 2, 3))"
      })
  void theBuiltModelPrintsItsRealParameters(String model, String expected) {
    assertThat(COPULAS.parse(model)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "amh(tau=0.5); [-0.1817258148, 0.3333333333]",
        "gumbel(spearman=-0.1); [0, 1)",
        "frank(tau=1); (-1, 1)",
        "clayton(tau=-0.5, dim=3); [-0.3333333333, 1) in dimension 3",
        "klein(one_minus_power(2), 1, spearman=0.5); [-0.1875, 0.375]"
      })
  void aStrengthOutOfReachIsRefusedWithTheRange(String model, String range) {
    assertThatThrownBy(() -> COPULAS.parse(model))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("out of reach")
        .hasMessageContaining(range);
  }

  @Test
  void aTypedTermTakesOneStrength() {
    Term<Dependence> term =
        COPULAS.term("bb1(1, 2)").withStrength("theta", Measure.KENDALL_TAU, 0.75);
    assertThat(COPULAS.build(term)).isEqualTo(COPULAS.parse("bb1(2, 2)"));
    assertThatThrownBy(() -> COPULAS.build(term.withStrength("delta", Measure.SPEARMAN_RHO, 0.9)))
        .hasMessageContaining("several strengths");
  }
}
