package org.copula4j.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static PseudoObservations rows(double... weights) {
    double[] x = IntStream.range(0, weights.length).asDoubleStream().toArray();
    return PseudoObservations.builder()
        .weights(weights)
        .allowPerfectDependence()
        .buildFromColumns(x, x);
  }

  @Test
  void rowsComeFromAllOverTheFile() {
    int[] rows =
        Thinning.observations(rows(DoubleStream.generate(() -> 1).limit(100_000).toArray()), 1000);
    assertThat(rows).hasSize(1000).isSorted().doesNotHaveDuplicates();
    assertThat(Arrays.stream(rows).average().orElseThrow()).isCloseTo(50_000, within(3000.0));
  }

  @Test
  void fewRowsAreAllKeptAsOftenAsTheyOccur() {
    assertThat(Thinning.observations(rows(1, 3, 2), 10)).containsExactly(0, 1, 1, 1, 2, 2);
  }

  @Test
  void heavyRowsAreDrawnInProportion() {
    int[] rows = Thinning.observations(rows(1e11, 3e11, 1), 4000);
    assertThat(Arrays.stream(rows).average().orElseThrow()).isCloseTo(0.75, within(0.03));
  }
}
