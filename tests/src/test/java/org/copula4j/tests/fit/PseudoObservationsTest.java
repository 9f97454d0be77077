package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PseudoObservationsTest {
  private static final double NAN = Double.NaN;

  @Test
  void tiesTakeTheirAverageRankInAnyRowOrder() {
    assertThat(ranked(new double[] {1, 1, 3}, new double[] {1, 2, 3}).points().column(0))
        .containsExactly(0.375, 0.375, 0.75);
    assertThat(ranked(new double[] {1, 3, 1}, new double[] {1, 2, 3}).points().column(0))
        .containsExactly(0.375, 0.75, 0.375);
  }

  @Test
  void aRowWithAGapIsDroppedBeforeRanking() {
    PseudoObservations data =
        ranked(new double[] {5, 0, 7, 6, NAN}, new double[] {1, NAN, 2, 3, 0});
    assertThat(data.dropped()).isEqualTo(2);
    assertThat(data.points().column(0)).containsExactly(0.25, 0.75, 0.5);
    assertThat(data.points().column(1)).containsExactly(0.25, 0.5, 0.75);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 700, 40_000})
  void ranksAgreeWithABinarySearchOnAwkwardValues(int n) {
    SplittableRandom random = new SplittableRandom(n);
    double[] special = {0.0, -0.0, Double.MAX_VALUE, Double.NEGATIVE_INFINITY, Double.MIN_VALUE};
    double[][] columns = new double[4][n];
    Arrays.setAll(columns[0], i -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-999, 999)));
    Arrays.setAll(columns[1], i -> random.nextInt(7));
    Arrays.setAll(columns[2], i -> i % 3 == 0 ? special[i % 5] : 1 + random.nextInt(n) * 0x1p-52);
    Arrays.setAll(columns[3], i -> 1 / random.nextDouble(-1, 1));
    PseudoObservations data = ranked(columns);
    for (int j = 0; j < columns.length; j++) {
      double[] sorted = Arrays.stream(columns[j]).sorted().toArray();
      assertThat(data.ranks(j))
          .isEqualTo(
              Arrays.stream(columns[j])
                  .map(x -> (count(sorted, y -> y < x) + 1 + count(sorted, y -> y <= x)) / 2.0)
                  .toArray());
    }
  }

  private static int count(double[] sorted, DoublePredicate leading) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) / 2;
      boolean holds = leading.test(sorted[middle]);
      low = holds ? middle + 1 : low;
      high = holds ? high : middle;
    }
    return low;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 20, 1_000_000})
  void tauAgreesWithItsDefinition(int levels) {
    SplittableRandom random = new SplittableRandom(levels);
    double[] x = random.ints(301, 0, levels).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(value -> random.nextInt(levels) - value).toArray();
    assertThat(ranked(x, y).tau(0, 1))
        .isCloseTo(signs(x, y) / Math.sqrt(signs(x, x) * signs(y, y)), within(1e-14));
  }

  private static double signs(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        sum += Math.signum(x[i] - x[j]) * Math.signum(y[i] - y[j]);
      }
    }
    return sum;
  }

  @Test
  void rhoAgreesWithSpearmansFormula() {
    assertThat(ranked(new double[] {1, 2, 3, 4, 5}, new double[] {20, 10, 40, 30, 50}).rho(0, 1))
        .isCloseTo(1 - 6.0 * 4 / (5 * 24), within(1e-15));
  }

  @Test
  void refusalsNameTheirCause() {
    double[] rising = {1, 2, 3, 4};
    assertThatThrownBy(() -> ranked(rising, new double[] {7, 7, 7, 7}))
        .hasMessageContaining("'V2' is constant");
    assertThatThrownBy(() -> ranked(rising, new double[] {2, 1, 3, 4}, new double[] {1, 4, 9, 16}))
        .hasMessageContaining("'V1' and 'V3' have identical ranks");
    assertThatThrownBy(() -> ranked(rising, new double[] {4, 3, 2, 1}))
        .hasMessageContaining("'V1' and 'V2' have exactly reversed ranks");
    assertThatThrownBy(() -> ranked(rising, new double[] {NAN, 2, 1, NAN}))
        .hasMessageContainingAll("too few rows", "after dropping 2");
    assertThatThrownBy(() -> ranked(rising)).hasMessageContaining("at least 2 columns");
  }

  @Test
  void unitScaleDataIsKeptUnlessItTouchesTheBoundary() {
    Sample inside = Sample.ofColumns(new double[] {0.1, 0.5, 0.6}, new double[] {0.3, 0.2, 0.9});
    assertThat(PseudoObservations.ofUniform(inside).points()).isEqualTo(inside);
    Sample touching = Sample.ofColumns(new double[] {NAN, 0.5, 1}, new double[] {0.3, 0.2, 1});
    assertThatThrownBy(() -> PseudoObservations.ofUniform(touching))
        .hasMessageContaining("row 3 has 1 in column 'V1'");
  }

  private static PseudoObservations ranked(double[]... columns) {
    return PseudoObservations.of(Sample.ofColumns(columns));
  }
}
