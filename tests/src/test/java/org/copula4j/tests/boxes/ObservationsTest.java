package org.copula4j.tests.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.boxes.Tables.flags;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.gof.Coarsening;
import org.junit.jupiter.api.Test;

/** What the rows of a table become on the unit scale. */
class ObservationsTest {
  private static final double[] TIMES = {1, 2, 3, 4, 5, 6};
  private static final double[] OTHER = {3, 1, 2, 6, 4, 5};

  @Test
  void tiedValuesCoverTheirStepAndMissingOnesEverything() {
    PseudoObservations data =
        PseudoObservations.builder()
            .keepMissing()
            .buildFromColumns(new double[] {0, 0, 0, 7, Double.NaN, 9}, OTHER);
    assertThat(List.of(data.kind(0, 0), data.kind(3, 0), data.kind(4, 0)))
        .containsExactly(ValueKind.TIED, ValueKind.POINT, ValueKind.MISSING);
    assertThat(ends(data))
        .containsExactly(
            new double[] {0, 0.6, 0, 0.6, 0, 0.6, 4 / 6.0, 4 / 6.0, 0, 1, 5 / 6.0, 5 / 6.0},
            within(1e-15));
    assertThat(data.tiedShare(0)).isEqualTo(0.3);
  }

  @Test
  void censoredValuesFollowKaplanAndMeierOnEitherSide() {
    boolean[] censored = flags(0, 1, 0, 0, 1, 0);
    // Survival: 5/6, then 5/6 * 3/4, then 5/8 * 2/3, then 0; the cdf is scaled by 6/7.
    double[] expected = {
      1 / 7.0, 1 / 7.0, 1 / 7.0, 1, 9 / 28.0, 9 / 28.0, 0.5, 0.5, 0.5, 1, 6 / 7.0, 6 / 7.0
    };
    assertThat(
            ends(
                PseudoObservations.builder()
                    .rightCensored(0, censored)
                    .buildFromColumns(TIMES, OTHER)))
        .containsExactly(expected, within(1e-15));
    double[] mirrored =
        ends(
            PseudoObservations.builder()
                .leftCensored(0, censored)
                .buildFromColumns(Arrays.stream(TIMES).map(t -> -t).toArray(), OTHER));
    for (int i = 0; i < expected.length; i++) {
      assertThat(mirrored[i ^ 1]).isCloseTo(1 - expected[i], within(1e-15));
    }
  }

  @Test
  void censoringOnBothSidesMaximisesTheLikelihood() {
    // With mass p on 1 and on 5, the likelihood p^2 (1 - 2p) (1 - p)^2 peaks where 5p (1 - p) = 1.
    PseudoObservations data =
        PseudoObservations.builder()
            .rightCensored(0, flags(0, 1, 0, 0, 0))
            .leftCensored(0, flags(0, 0, 0, 1, 0))
            .buildFromColumns(new double[] {1, 2, 3, 4, 5}, new double[] {3, 1, 2, 5, 4});
    double p = (5 - Math.sqrt(5)) / 10;
    assertThat(data.lower(1, 0)).isCloseTo(p * 5 / 6, within(1e-7));
    assertThat(data.upper(3, 0)).isCloseTo(1 - p * 5 / 6, within(1e-7));
  }

  @Test
  void equalRowsAreMerged() {
    PseudoObservations data = Tables.seen("frank(3)", 2, 500, Coarsening.none().withCuts(0.5));
    assertThat(data.distinct().size()).isEqualTo(4);
    assertThat(data.distinct().totalWeight()).isEqualTo(500);
    assertThat(data.distinct().tau(0, 1)).isCloseTo(data.tau(0, 1), within(1e-13));
  }

  @Test
  void rankCorrelationsAllowForCensoringAndGaps() {
    PseudoObservations data =
        Tables.seen("gumbel(2)", 2, 5000, Coarsening.none().withCensoring(0.4).withGaps(0.1));
    assertThat(data.tau(0, 1)).isCloseTo(0.5, within(0.03));
    assertThat(PseudoObservations.of(data.points()).tau(0, 1)).isLessThan(0.3);
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    double nan = Double.NaN;
    refuses(b -> b.weights(1, 1, -2, 1, 1, 1), TIMES, "row 3 has the weight -2");
    refuses(b -> b.weights(1, nan, 1, 1, 1, 1), TIMES, "row 2 has no weight");
    refuses(b -> b.weights(0.1, 0.1, 0.2, 0.2, 0.2, 0.2), TIMES, "the weights sum to 1.0");
    refuses(b -> b.rightCensored(0, flags(1, 1, 1, 1, 1, 1)), TIMES, "'V1' is all censored");
    refuses(
        b -> b.rightCensored(0, flags(0, 1, 0, 0, 0, 0)).leftCensored(0, flags(0, 1, 0, 0, 0, 0)),
        TIMES,
        "row 2 is censored on both sides");
    refuses(b -> b.rightCensored(0, flags(0, 1)), TIMES, "6 rows, but 2 flags");
    assertThatThrownBy(
            () ->
                PseudoObservations.builder()
                    .keepMissing()
                    .buildFromColumns(
                        new double[] {1, 2, 3, nan, nan, nan},
                        new double[] {nan, nan, nan, 1, 2, 3},
                        OTHER))
        .hasMessageContaining("'V1' and 'V2' are never seen together");
  }

  private static void refuses(
      UnaryOperator<PseudoObservations.Builder> options, double[] column, String cause) {
    assertThatThrownBy(
            () -> options.apply(PseudoObservations.builder()).buildFromColumns(column, OTHER))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(cause);
  }

  private static double[] ends(PseudoObservations data) {
    return IntStream.range(0, data.size())
        .boxed()
        .flatMapToDouble(i -> DoubleStream.of(data.lower(i, 0), data.upper(i, 0)))
        .toArray();
  }
}
