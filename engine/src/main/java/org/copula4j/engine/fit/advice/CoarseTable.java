package org.copula4j.engine.fit.advice;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;

/**
 * Data whose columns take few values.
 *
 * @param levels the number of values in each column, or 0 where they are many
 */
record CoarseTable(List<Integer> levels) {
  private static final int MOST_LEVELS = 10;

  static CoarseTable of(PseudoObservations data) {
    return new CoarseTable(
        IntStream.range(0, data.dimension()).mapToObj(j -> levels(data, j)).toList());
  }

  private static int levels(PseudoObservations data, int column) {
    Set<Double> values = new HashSet<>();
    boolean complete = data.isComplete();
    for (int row = 0; row < data.size() && values.size() <= MOST_LEVELS; row++) {
      if (complete || data.kind(row, column) != ValueKind.MISSING) {
        values.add(data.points().get(row, column));
      }
    }
    // A short column of distinct values is not coarse.
    return values.size() <= Math.min(MOST_LEVELS, data.totalWeight() / 2) ? values.size() : 0;
  }

  /** Returns a warning if no pair of columns is fine enough to show a tail. */
  Optional<String> warning(int parameters) {
    long fine = levels.stream().filter(count -> count == 0).count();
    if (fine > 1) {
      return Optional.empty();
    }
    String tails =
        "nothing about the tails: the tail coefficients only reflect the choice of family";
    if (fine == 1 || levels.size() > 5) {
      return Optional.of(
          (fine == 1 ? "all columns but one" : "all columns")
              + " take at most "
              + Collections.max(levels)
              + " values, so the data says "
              + tails);
    }
    String table =
        levels.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(" x ", "the data is a ", " table, which "));
    // The cells' shares sum to 1, and the margins are spoken for.
    long most =
        levels.stream().mapToLong(count -> count).reduce(1, (a, b) -> a * b)
            - 1
            - levels.stream().mapToLong(count -> count - 1).sum();
    if (most > Math.max(1, parameters)) {
      return Optional.of(table + "says " + tails);
    }
    return Optional.of(
        table
            + "identifies only "
            + most
            + (most == 1 ? " parameter" : " parameters")
            + (parameters > most ? " of the model's " + parameters : "")
            + ", and "
            + tails);
  }
}
