package org.copula4j.engine.fit.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.fit.unknowns.Pair;

/**
 * Finds tied columns in which no two rows are discordant, or none concordant, as in a 2 x 2 table
 * with an empty cell. Perfect dependence then fits best, and every estimate is merely on the way.
 */
final class PerfectOrder {
  private PerfectOrder() {}

  static Optional<String> warning(PseudoObservations given) {
    if (given.whyIntervals().isEmpty() || given.isCensored()) {
      return Optional.empty();
    }
    PseudoObservations data = given.distinct();
    List<Levels> columns =
        IntStream.range(0, data.dimension()).mapToObj(j -> new Levels(data.ranks(j))).toList();
    return Pair.all(data.dimension()).stream()
        .filter(
            pair ->
                IntStream.of(1, -1)
                    .anyMatch(
                        sign ->
                            isOrdered(columns.get(pair.first()), columns.get(pair.second()), sign)))
        .findFirst()
        .map(
            pair ->
                "columns '"
                    + data.names().get(pair.first())
                    + "' and '"
                    + data.names().get(pair.second())
                    + "' never disagree about the order of two rows, or never agree, so the data puts no limit on"
                    + " their dependence; an estimate of it, and its standard error, mean little");
  }

  /** Returns whether y, times a sign, never falls from one level of x to a higher one. */
  private static boolean isOrdered(Levels x, Levels y, int sign) {
    int[] least = new int[x.count()];
    int[] most = new int[x.count()];
    Arrays.fill(least, Integer.MAX_VALUE);
    Arrays.fill(most, Integer.MIN_VALUE);
    for (int row = 0; row < x.ofRow.length; row++) {
      int level = x.ofRow[row];
      if (level != Levels.NONE && y.ofRow[row] != Levels.NONE) {
        least[level] = Math.min(least[level], sign * y.ofRow[row]);
        most[level] = Math.max(most[level], sign * y.ofRow[row]);
      }
    }
    int reached = Integer.MIN_VALUE;
    for (int level = 0; level < least.length; level++) {
      if (least[level] < reached) {
        return false;
      }
      reached = Math.max(reached, most[level]);
    }
    return true;
  }
}
