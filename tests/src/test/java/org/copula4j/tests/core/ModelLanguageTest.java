package org.copula4j.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.plugins.clayton.Clayton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelLanguageTest {
  private static final Copulas COPULAS = Copulas.load();

  @Test
  void caseSpacesAndNamesDoNotMatter() {
    assertThat(COPULAS.parse("  CLAYTON ( Theta = +20E-1 ) "))
        .isEqualTo(COPULAS.build(Clayton.of(2)));
    assertThat(COPULAS.parse("Gumbel-Barnett(.5)")).hasToString("gumbel_barnett(0.5)");
    assertThat(COPULAS.parse("independence()")).isEqualTo(COPULAS.parse("independence"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frank(-1.0000000000000002e-7)",
        "survival(joe(1e22), dim=7)",
        "independence(dim=3)",
        "margin(gumbel(2), [3, 1])"
      })
  void textParsesBackToAnEqualModel(String text) {
    Copula copula = COPULAS.parse(text);
    assertThat(copula).hasToString(text).isEqualTo(COPULAS.parse(copula.toString()));
  }

  @Test
  void dimensionIsPartOfAModel() {
    assertThat(COPULAS.parse("joe(2)", 3))
        .isNotEqualTo(COPULAS.parse("joe(2)"))
        .hasToString("joe(2, dim=3)");
    assertThatThrownBy(() -> COPULAS.parse("joe(2, dim=3)", 4)).hasMessageContaining("dim=3");
    assertThatThrownBy(() -> COPULAS.parse("joe(2)", 1001)).hasMessageContaining("2 to 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "survival(claytno(2)) | column 10: unknown name 'claytno'; did you mean 'clayton'?",
        "normal(0.5) | choose from",
        "gumbel(0.5) | column 8: theta of gumbel must be a number in [1, Infinity), but is 0.5",
        "gumbel(theat=2) | column 8: gumbel has no parameter 'theat'; did you mean 'theta'?",
        "gumbel(2, 3) | column 11: too many arguments",
        "gumbel(2, theta=3) | theta is given twice",
        "gumbel | gumbel(theta) needs a value for theta",
        "gumbel(2 | column 9: expected ',' or ')', but the text ends",
        "gumbel(2) x | column 11: expected the end",
        "gumbel(1e999) | beyond the range of a double",
        "gumbel(?) | only fitting fills that in",
        "survival(2) | must be a model",
        "`` | expected a model"
      })
  void errorsPointAtTheCause(String text, String message) {
    assertThatThrownBy(() -> COPULAS.parse(text))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nestingIsLimited() {
    IntFunction<String> nested =
        depth -> "survival(".repeat(depth - 1) + "clayton(2)" + ")".repeat(depth - 1);
    assertThat(COPULAS.parse(nested.apply(63)).sample(3, 1))
        .isEqualTo(COPULAS.parse("clayton(2)").sample(3, 1));
    assertThat(COPULAS.parse(nested.apply(64)).cdf(0.3, 0.6))
        .isEqualTo(COPULAS.parse(nested.apply(2)).cdf(0.3, 0.6));
    assertThatThrownBy(() -> COPULAS.parse(nested.apply(65))).hasMessageContaining("64 deep");
  }
}
