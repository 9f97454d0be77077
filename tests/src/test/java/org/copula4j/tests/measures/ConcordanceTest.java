package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tests.measures.Fixtures.COPULAS;

import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.describe.Concordance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcordanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "clayton(1); clayton(2); 2; BELOW",
        "frank(2.000001); frank(2); 2; ABOVE",
        "countermonotone; gaussian(-0.9); 2; BELOW",
        "clayton(2); gumbel(2); 2; UNORDERED",
        // Only Clayton's copula has a lower tail, however much weaker it is elsewhere.
        "clayton(0.5); frank(30); 2; UNORDERED",
        "gumbel(1.05); frank(30); 2; UNORDERED",
        "amh(1); clayton(1); 2; EQUAL",
        "frank(3); survival(frank(3)); 2; EQUAL",
        "frank(3); survival(frank(3)); 3; UNORDERED",
        "gumbel(2); gumbel(3); 4; BELOW",
        "gaussian(0.6); gaussian(0.3); 3; ABOVE",
        "gumbel(2); nested(gumbel(2), 1, nested(gumbel(4), 2, 3)); 3; BELOW",
        "independence; comonotone; 40; BELOW"
      })
  void theOrderIsFoundAndItsWitnessesHold(
      String one, String other, int d, Concordance.Order order) {
    Copula first = COPULAS.parse(one, d);
    Copula second = COPULAS.parse(other, d);
    Concordance concordance = Concordance.of(first, second);
    assertThat(concordance.order()).isEqualTo(order);
    concordance
        .whereBelow()
        .ifPresent(at -> assertThat(value(first, at)).isLessThan(value(second, at)));
    concordance
        .whereAbove()
        .ifPresent(at -> assertThat(value(first, at)).isGreaterThan(value(second, at)));
  }

  @Test
  void dimensionsMustAgree() {
    assertThatThrownBy(() -> Concordance.of(COPULAS.parse("joe(2)"), COPULAS.parse("joe(2)", 3)))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("dimension 3");
  }

  private static double value(Copula copula, Concordance.Witness at) {
    return at.isSurvival() ? copula.survival(at.point()) : copula.cdf(at.point());
  }
}
