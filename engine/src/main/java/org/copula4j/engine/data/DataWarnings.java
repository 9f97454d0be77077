package org.copula4j.engine.data;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.engine.data.checks.RowCounts;
import org.copula4j.engine.data.checks.RowOrder;

/** The reasons to distrust any result from some data. */
final class DataWarnings {
  private DataWarnings() {}

  static List<String> of(PseudoObservations data) {
    return Stream.of(
            RowCounts.dropped(data.size(), data.dropped()),
            RowCounts.tooFew(Math.round(data.totalWeight()), data.dimension())
                .or(() -> thinOverlap(data)),
            RowOrder.warning(
                data.names(),
                IntStream.range(0, data.dimension()).mapToObj(data::recorded).toList()),
            fractionalWeights(data))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> thinOverlap(PseudoObservations data) {
    if (data.isComplete()) {
      return Optional.empty();
    }
    List<BitSet> present =
        IntStream.range(0, data.dimension())
            .mapToObj(j -> Rows.where(data.size(), i -> data.kind(i, j) != ValueKind.MISSING))
            .toList();
    return RowCounts.overlap(data.names(), present, data::weight);
  }

  private static Optional<String> fractionalWeights(PseudoObservations data) {
    return !data.isWeighted()
            || IntStream.range(0, data.size()).allMatch(i -> data.weight(i) % 1 == 0)
        ? Optional.empty()
        : Optional.of(
            "some weights are not whole, yet all are taken as counts of observations; if they are"
                + " sampling weights, the standard errors and the AIC are not to be trusted");
  }
}
