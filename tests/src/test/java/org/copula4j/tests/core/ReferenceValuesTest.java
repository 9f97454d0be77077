package org.copula4j.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.tests.support.Shares;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every model in the oracle's tables to them, the extreme points included. */
class ReferenceValuesTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final int ROWS = 40_000;

  static List<Named<JsonNode>> values() {
    return ReferenceTables.rows("values");
  }

  static List<Named<JsonNode>> compositions() {
    return ReferenceTables.rows("compositions");
  }

  static List<Named<JsonNode>> samples() {
    return ReferenceTables.rows("samples");
  }

  @ParameterizedTest
  @MethodSource({"values", "compositions"})
  void values(JsonNode row) {
    assertValues(COPULAS.parse(row.get("model").asText(), row.get("dim").asInt()), row);
  }

  static void assertValues(Copula copula, JsonNode row) {
    for (JsonNode point : row.get("points")) {
      double[] u = ReferenceTables.numbers(point.get("u"));
      double log = Double.parseDouble(point.get("log_density").asText());
      double slack = Double.isFinite(log) ? 1e-9 * Math.max(1, Math.abs(log)) : 0;
      assertThat(copula.logDensity(u)).as("at %s", point).isCloseTo(log, within(slack));
      assertThat(copula.logLikelihood(Sample.ofRows(u)))
          .as("in bulk at %s", point)
          .isCloseTo(log, within(slack));
      if (point.has("cdf")) {
        double cdf = point.get("cdf").asDouble();
        assertThat(copula.cdf(u))
            .as("cdf at %s", point)
            .isCloseTo(cdf, within(1e-10 * cdf + row.get("cdf_abs_tolerance").asDouble()));
      }
      if (point.has("conditional")) {
        double p = point.get("conditional").asDouble();
        assertThat(copula.rosenblatt(u)[1])
            .as("at %s", point)
            .isCloseTo(p, within(1e-9 * p + 1e-13));
        if (p > 1e-4 && p < 1 - 1e-4) {
          assertThat(copula.inverseRosenblatt(u[0], p)[1]).isCloseTo(u[1], within(1e-8));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource
  void samples(JsonNode row) {
    Sample sample =
        COPULAS.parse(row.get("model").asText(), row.get("dim").asInt()).sample(ROWS, 11);
    for (JsonNode point : row.get("points")) {
      assertShare(sample, ReferenceTables.numbers(point.get("u")), point.get("cdf").asDouble());
    }
    for (int j = 0; j < sample.dimension(); j++) {
      assertThat(Arrays.stream(sample.column(j)).allMatch(x -> x > 0 && x < 1)).isTrue();
      for (double level : new double[] {0.002, 0.3, 0.998}) {
        double[] u = new double[sample.dimension()];
        Arrays.fill(u, 1);
        u[j] = level;
        assertShare(sample, u, level);
      }
    }
  }

  private static void assertShare(Sample sample, double[] u, double p) {
    double noise = 4.8 * Math.sqrt(Math.max(p * (1 - p), 1.0 / ROWS) / ROWS);
    assertThat(Shares.below(sample, u))
        .as("below %s", Arrays.toString(u))
        .isCloseTo(p, within(noise));
  }
}
