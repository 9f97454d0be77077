package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.measures.Fixtures.measure;

import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // 2 - 2^(1/theta) and 2^(1 - 1/theta) - 1.
        "bare(gumbel(1.0001)); UPPER_TAIL; 1.3861077109611e-4",
        "bare(gumbel(1.0001)); WEAK_UPPER_TAIL; 1",
        "bare(gumbel(1000)); LOWER_TAIL; 0",
        "bare(gumbel(1000)); WEAK_LOWER_TAIL; 0.99861418598091",
        "bare(survival(gumbel(1000))); UPPER_TAIL; 0",
        "bare(mix([0.5, 0.5], comonotone, survival(gumbel(1000)))); UPPER_TAIL; 0.5",
        "bare(clayton(0.125)); LOWER_TAIL; 0.00390625",
        "bare(clayton(0.001)); WEAK_LOWER_TAIL; 1",
        "bare(clayton(-0.5)); WEAK_LOWER_TAIL; -1",
        "bare(frank(5)); WEAK_UPPER_TAIL; 0",
        "bare(gumbel_barnett(0.5)); WEAK_LOWER_TAIL; -1",
        "bare(flip(comonotone, [2])); WEAK_UPPER_TAIL; -1",
        "bare(fgm(-1)); WEAK_LOWER_TAIL; -0.3333333333333333",
        "klein(one_minus_power(1), -2, -1); WEAK_LOWER_TAIL; 0.3333333333333333",
        "bare(gaussian(0.5)); LOWER_TAIL; 0",
        "bare(gaussian(-0.6)); WEAK_LOWER_TAIL; -0.6",
        "mix([0.5, 0.5], gaussian(0.7), bare(frank(2))); WEAK_UPPER_TAIL; 0.7",
        "mix([0.5, 0.5], t(0, 1), bare(frank(2))); LOWER_TAIL; 0.14644660940672624"
      })
  void limitsMatchClosedForms(String model, Measure measure, double expected) {
    assertThat(measure(model, measure)).isCloseTo(expected, within(1e-7));
  }

  @Test
  void aLimitThatDoesNotExistIsRefused() {
    assertThatThrownBy(() -> measure("wobbly", Measure.LOWER_TAIL))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("lower tail coefficient of wobbly cannot be determined");
  }
}
