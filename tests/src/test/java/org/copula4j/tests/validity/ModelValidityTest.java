package org.copula4j.tests.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tests.validity.Verdicts.COPULAS;
import static org.copula4j.tests.validity.Verdicts.assertWitness;
import static org.copula4j.tests.validity.Verdicts.check;
import static org.copula4j.tests.validity.Verdicts.witnessOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.api.Validity.Status;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.tests.core.ReferenceTables;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole models: the oracle's table, boundaries known in closed form, and how parts combine. */
class ModelValidityTest {
  static List<Named<JsonNode>> table() {
    return ReferenceTables.rows("validity");
  }

  @ParameterizedTest
  @MethodSource("table")
  void agreesWithTheOracle(JsonNode row) {
    String text = row.get("model").asText();
    int dimension = row.get("dim").asInt();
    boolean valid = row.get("valid").asBoolean();
    Validity validity = check(text, dimension);
    assertThat(validity.isValid()).as("%s", validity).isEqualTo(valid);
    assertThat(Validator.isPlausible(Verdicts.model(text, dimension))).isEqualTo(valid);
    if (!valid) {
      assertThatThrownBy(() -> COPULAS.parse(text, dimension))
          .isInstanceOf(CopulaException.class)
          .hasMessageContaining(validity.reason());
    }
    if (!valid && !text.startsWith("gaussian")) {
      witnessOf(validity, dimension);
    }
  }

  /**
   * In three dimensions Frank needs theta >= -ln 2, AMH theta >= sqrt(3) - 2, and Gumbel-Barnett
   * theta <= (3 - sqrt(5)) / 2. Klein's density at (1, 1) is 1 + theta s'(1)^2 / gamma.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frank(%s)                                 | 3 | -0.6931471805599453 | -0.69314719
          amh(%s)                                   | 3 | -0.2679491924311227 | -0.2679492
          gumbel_barnett(%s)                        | 3 | 0.3819660112501051  | 0.3819661
          klein(shape("1 - u^2"), -2, %s)           | 2 | 0.5                 | 0.500001
          klein(one_minus_power(3), -0.9, %s)       | 2 | 0.1                 | 0.100001
          klein(shape("2 * u * (1 - u)"), 1, %s)    | 2 | 0.75                | 0.750001
          outer(independence, power(%s))            | 2 | 1                   | 0.999999
          outer(gumbel(2), power(%s))               | 2 | 0.5                 | 0.499999
          archimedean("(u^-a - 1) / a", a=%s)       | 11 | -0.1               | -0.100001
          """)
  void findsTheBoundary(String form, int dimension, String last, String beyond) {
    assertThat(check(form.replace("%s", last), dimension).isValid()).isTrue();
    witnessOf(check(form.replace("%s", beyond), dimension), dimension);
  }

  @Test
  void convexDistortionHasAWitness() {
    assertWitness(
        check("distort(fgm(-1), power(2))", 2),
        2,
        u -> u[0] * u[1] * Math.sqrt(1 - (1 - u[0] * u[0]) * (1 - u[1] * u[1])));
    assertWitness(
        check("distort(countermonotone, power(2))", 2),
        2,
        u -> Math.sqrt(Math.max(0, u[0] * u[0] + u[1] * u[1] - 1)));
  }

  @Test
  void kleinsOwnExamplesHaveWitnesses() {
    assertWitness(
        check("klein(one_minus_power(2), -2, 1)", 2),
        2,
        u -> u[0] * u[1] / Math.sqrt(1 + (1 - u[0] * u[0]) * (1 - u[1] * u[1])));
    assertWitness(
        check("klein(one_minus_power(3), 0, 1)", 2),
        2,
        u -> u[0] * u[1] * Math.exp((1 - Math.pow(u[0], 3)) * (1 - Math.pow(u[1], 3))));
    assertWitness(
        check("klein(logarithm, 1, -0.2)", 2),
        2,
        u -> u[0] * u[1] * (1 - 0.2 * Math.log(u[0]) * Math.log(u[1])));
  }

  @Test
  void aTheoremsRefutationGetsAWitnessInHigherDimensions() {
    assertWitness(
        check("clayton(-0.45)", 6),
        6,
        u ->
            Math.pow(
                Math.max(0, Arrays.stream(u).map(x -> Math.pow(x, 0.45)).sum() - 5), 1 / 0.45));
  }

  @Test
  void negativeMassOnASurfaceIsFoundInThreeDimensions() {
    assertWitness(
        check("power_mean(comonotone, independence, 0.5, 2)", 3),
        3,
        u -> Math.hypot(Math.min(u[0], Math.min(u[1], u[2])), u[0] * u[1] * u[2]) / Math.sqrt(2));
  }

  @Test
  void aViolationNearerToZeroThanAnyDoubleRefutes() {
    // The density has the sign of theta + (1 + theta ln u)(1 + theta ln v).
    Validity validity = check("klein(shape(\"log(u)\"), 0, 0.001)", 2);
    assertThat(validity.isValid()).isFalse();
    assertThat(validity.witness()).isEmpty();
  }

  @Test
  void aMarginIsWitnessEnoughWhereTheWholeCdfIsTooLong() {
    witnessOf(check("survival(frank(-1))", 100), 100);
  }

  @Test
  void theWeakestPartDecides() {
    assertThat(check("survival(clayton(2))", 3).status()).isEqualTo(Status.PROVED);
    assertThat(check("survival(frank(-0.5))", 3).status()).isEqualTo(Status.CHECKED);
    assertThat(check("survival(frank(-2))", 3).reason()).contains("operand frank(-2)");
    assertThat(check("mix([0.01, 0.99], frank(-2), independence)", 3).isValid()).isFalse();
  }

  @Test
  void anInvalidGeneratorMayBeMendedButEscapesNoSearch() {
    assertThat(check("outer(outer(independence, power(0.5)), power(3))", 2).status())
        .isEqualTo(Status.CHECKED);
    witnessOf(check("outer(outer(independence, power(0.5)), power(1.5))", 2), 2);
    assertThat(
            Validator.isPlausible(
                Verdicts.model("outer(outer(independence, power(0.5)), power(1.5))", 2)))
        .isFalse();
  }

  @Test
  void theWitnessIsOneOfTheWholeNotOfItsOperand() {
    assertWitness(
        check("survival(distort(countermonotone, power(2)))", 2),
        2,
        u ->
            u[0]
                + u[1]
                - 1
                + Math.sqrt(Math.max(0, Math.pow(1 - u[0], 2) + Math.pow(1 - u[1], 2) - 1)));
  }

  /** Frank's bounds are the greatest roots of the Eulerian polynomials: -0.268, -0.101, -0.043. */
  @ParameterizedTest
  @CsvSource({
    "clayton(-0.45), 3",
    "clayton(-0.002), 501",
    "gumbel(2), 1000",
    "countermonotone, 2",
    "frank(-0.3), 3",
    "frank(-0.2), 4",
    "frank(-0.09), 5",
    "gaussian(-0.21), 5",
    "fgm(1), 2",
    "survival(frank(-0.2)), 4"
  })
  void findsTheLargestDimension(String model, int largest) {
    assertThat(COPULAS.largestDimension(COPULAS.term(model), 1000)).hasValue(largest);
  }

  @Test
  void aRefusalNamesTheLargestDimension() {
    assertThatThrownBy(() -> COPULAS.parse("frank(-0.2)", 1000))
        .hasMessageContaining("largest valid dimension is 4");
    assertThat(COPULAS.largestDimension(COPULAS.term("outer(frank(2), power(0.9))"), 10)).isEmpty();
    assertThatThrownBy(() -> COPULAS.largestDimension(COPULAS.term("frank(2)"), 1001))
        .hasMessageContaining("from 2 to 1000");
  }
}
