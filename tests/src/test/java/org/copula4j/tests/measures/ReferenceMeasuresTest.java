package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.measures.Fixtures.measure;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.copula4j.api.Measure;
import org.copula4j.tests.core.ReferenceTables;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceMeasuresTest {
  static List<Named<JsonNode>> measures() {
    return ReferenceTables.rows("measures");
  }

  static List<Named<JsonNode>> klein() {
    return ReferenceTables.rows("klein");
  }

  /** The table's rho is a quadrature too, and errs by 7e-7 for clayton(-0.5). */
  @ParameterizedTest
  @MethodSource("measures")
  void statedAndNumericalValuesMatchTheOracle(JsonNode row) {
    String stated = row.get("model").asText();
    for (String model : List.of(stated, "bare(" + stated + ")")) {
      assertThat(measure(model, Measure.KENDALL_TAU))
          .isCloseTo(row.get("tau").asDouble(), within(1e-7));
      assertThat(measure(model, Measure.SPEARMAN_RHO))
          .isCloseTo(row.get("rho").asDouble(), within(1e-6));
      assertThat(measure(model, Measure.LOWER_TAIL))
          .isCloseTo(row.get("lambda_lower").asDouble(), within(1e-7));
      assertThat(measure(model, Measure.UPPER_TAIL))
          .isCloseTo(row.get("lambda_upper").asDouble(), within(1e-7));
    }
  }

  /** Klein prints three digits. */
  @ParameterizedTest
  @MethodSource("klein")
  void rhoIsAsKleinPublishedIt(JsonNode row) {
    assertThat(measure(row.get("model").asText(), Measure.SPEARMAN_RHO))
        .isCloseTo(row.get("rho").asDouble(), within(1.5e-3));
  }
}
