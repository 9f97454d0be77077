package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.tests.core.ReferenceTables;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChiSquareTest {
  static Stream<Named<JsonNode>> studies() {
    return ReferenceTables.rows("studies").stream()
        .filter(row -> !row.getPayload().get("estimate").isNull());
  }

  /** The estimator's bias grows with the grid, which tells its conventions from others. */
  @ParameterizedTest
  @MethodSource("studies")
  void theMeanEstimateIsThePublishedOne(JsonNode row) {
    int[] grid =
        Arrays.stream(row.get("grid").asText().split("x", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
    Estimator estimator =
        COPULAS.estimator(row.get("null").asText()).using(Method.CHI2).onGrid(grid[0], grid[1]);
    double mean =
        IntStream.range(0, 100)
            .mapToDouble(
                seed -> estimator.fit(draw(row.get("model").asText(), 2500, seed)).estimates()[0])
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(row.get("estimate").asDouble(), within(0.05));
  }

  @Test
  void aRankOnACellsEdgeBelongsToTheLowerCell() {
    // The counts are 4, 1, 1, 4, and one parameter can match them exactly.
    double[] x = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    double[] y = {1, 2, 3, 5, 6, 4, 7, 8, 9, 10};
    PseudoObservations data = PseudoObservations.of(Sample.ofColumns(x, y));
    Fit fit = COPULAS.estimator("frank(?)").using(Method.CHI2).onGrid(2, 2).fit(data);
    assertThat(fit.copula().cdf(0.5, 0.5)).isCloseTo(0.4, within(1e-4));
  }

  @Test
  void unsuitableGridsAndDataAreRefused() {
    Estimator estimator = COPULAS.estimator("bb1(?, ?)").using(Method.CHI2);
    assertThatThrownBy(() -> estimator.onGrid(1, 5)).hasMessageContaining("at least 2 cells");
    assertThatThrownBy(() -> estimator.onGrid(2, 2).fit(draw("frank(3)", 50, 1)))
        .hasMessageContaining("too coarse");
    assertThatThrownBy(() -> estimator.fit(draw("frank(3, dim=3)", 50, 1)))
        .hasMessageContaining("is for 2 columns");
  }
}
