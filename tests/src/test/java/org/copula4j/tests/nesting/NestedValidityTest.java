package org.copula4j.tests.nesting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.validity.GeneratorChecks;
import org.copula4j.spi.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestedValidityTest {
  private static final Copulas COPULAS = Copulas.load();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clayton(2)                  | clayton(2)                  | PROVED
          clayton(-0.5)               | clayton(2)                  | PROVED
          amh(0.5)                    | clayton(1)                  | PROVED
          amh(0.5)                    | bb1(2, 1.5)                 | PROVED
          joe(2)                      | bb6(3, 2)                   | PROVED
          bb1(1, 2)                   | bb1(1, 3)                   | PROVED
          frank(2)                    | outer(frank(3), power(2))   | PROVED
          outer(frank(2), power(1.3)) | outer(frank(2), power(2.5)) | PROVED
          independence                | frank(-5)                   | PROVED
          gumbel(1)                   | countermonotone             | PROVED
          joe(1)                      | clayton(-0.9)               | PROVED
          frank(1)                    | gumbel(3)                   | CHECKED
          clayton(-0.3)               | clayton(-0.1)               | CHECKED
          clayton(5)                  | clayton(1)                  | REFUTED
          gumbel(2)                   | gumbel(1.999)               | REFUTED
          frank(5)                    | frank(2)                    | REFUTED
          joe(3)                      | joe(2)                      | REFUTED
          amh(0.8)                    | amh(0.2)                    | REFUTED
          bb1(1, 3)                   | bb1(1, 2)                   | REFUTED
          outer(frank(2), power(2))   | frank(2)                    | REFUTED
          outer(frank(2), power(2))   | outer(frank(2), power(1.5)) | REFUTED
          clayton(1)                  | independence                | REFUTED
          gumbel(2)                   | clayton(5)                  | REFUTED
          clayton(1)                  | gumbel(3)                   | REFUTED
          """)
  void decidesAPairUnderAParent(String parent, String child, Validity.Status status) {
    String node = "nested(" + child + ", 2, 3)";
    Validity validity = COPULAS.check(COPULAS.term("nested(" + parent + ", 1, " + node + ")"), 3);
    assertThat(validity.status()).as(validity.reason()).isEqualTo(status);
    if (!validity.isValid()) {
      assertThat(validity.reason()).contains("at " + node);
    }
  }

  /** The link is 1 - (1 - t/10)^2.5 up to scale, which has three alternating derivatives. */
  @Test
  void aGroupNeedsOnlyAsManyDerivativesAsItHasVariables() {
    Generator parent = generator("clayton(-0.25)");
    Generator child = generator("clayton(-0.1)");
    assertThat(GeneratorChecks.nesting(parent, child, 1001).isValid()).isFalse();
    assertThat(
            COPULAS
                .parse("nested(clayton(-0.25), 1, nested(clayton(-0.1), 2, 3, 4))")
                .validity()
                .status())
        .isEqualTo(Validity.Status.CHECKED);
    assertThatThrownBy(
            () -> COPULAS.parse("nested(clayton(-0.25), 1, nested(clayton(-0.1), 2, 3, 4, 5))"))
        .hasMessageContaining("at nested(clayton(-0.1), 2, 3, 4, 5), the nesting condition fails");
  }

  private static Generator generator(String model) {
    return (Generator) BuiltCopula.of(COPULAS.parse(model)).model().dependence();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nested(joe(2), 1, nested(joe(3), 1, 2))     | repeats variable 1 in nested(joe(3), 1, 2) and
          nested(joe(2), 1, 2, 2)                     | repeats variable 2 in nested(joe(2), 1, 2, 2);
          nested(joe(2), 1, nested(joe(3), 2, 4))     | skips variable 3, though nested(joe(3), 2, 4)
          nested(joe(2), 2, 2000000000)               | skips variable 1
          survival(nested(joe(2), 1, 3))              | skips variable 2
          nested(joe(2), 1, joe(3))                   | the branch joe(3) is neither
          nested(joe(2), 1)                           | two or more variables
          nested(joe(2), 0, 1)                        | numbered from 1
          nested(joe(2), ?tree)                       | only fitting fills that in
          nested(gaussian(0.5), 1, 2)                 | gaussian(0.5) has no generator
          nested(joe(2), 1, 2, dim=3)                 | has dimension 2
          nested(clayton(-0.45), 1, 2, nested(clayton(1), 3, 4))    | largest valid dimension is 3
          nested(independence, 1, nested(clayton(-0.9), 2, 3, 4))   | at nested(clayton(-0.9), 2, 3, 4)
          nested(independence, 1, nested(outer(clayton(-1), power(2)), 2, 3, 4)) | at nested(outer(
          nested(joe(2), 1, nested(joe(4), 2, nested(joe(3), 3, 4))) | at nested(joe(3), 3, 4), the child is weaker
          """)
  void refusesBadTrees(String model, String message) {
    assertThatThrownBy(() -> COPULAS.parse(model))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSingularGroupMakesTheTreeSingular() {
    Copula tree = COPULAS.parse("nested(independence, 1, nested(countermonotone, 2, 3))");
    assertThat(tree.singularMass()).isEqualTo(1);
    assertThat(tree.cdf(0.5, 0.7, 0.8)).isCloseTo(0.25, within(1e-15));
    assertThat(tree.inverseRosenblatt(0.5, 0.7, 0.9))
        .containsExactly(new double[] {0.5, 0.7, 0.3}, within(1e-9));
  }
}
