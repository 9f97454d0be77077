package org.copula4j.cli.report;

import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;

/** Parts of the data, which keep a report quick however large the file. */
public final class Subsets {
  private static final int USUAL_VALUES = 200_000;
  private static final int LEAST_USUAL_ROWS = 2000;

  private Subsets() {}

  /** Returns the most rows that are fitted unless more are asked for. */
  public static int usualRows(int columns) {
    return Math.max(LEAST_USUAL_ROWS, USUAL_VALUES / columns);
  }

  /** Returns at most so many observations, unless equal rows make all of them as quick to fit. */
  public static PseudoObservations toFit(PseudoObservations data, int most) {
    boolean quick =
        data.size() <= most || (data.whyIntervals().isPresent() && data.distinct().size() <= most);
    return quick ? data : ofRows(data, most);
  }

  /** Returns at most so many observations, ranked anew. */
  static PseudoObservations ofRows(PseudoObservations data, int most) {
    if (data.totalWeight() <= most) {
      return data;
    }
    double[] counts = new double[data.size()];
    for (int row : Thinning.observations(data, most)) {
      counts[row]++;
    }
    return data.withWeights(counts);
  }

  /** Returns some columns, without the rows in which all of them are missing. */
  static PseudoObservations ofColumns(PseudoObservations data, List<Integer> columns) {
    PseudoObservations chosen = data.columns(columns);
    return chosen.isComplete()
        ? chosen
        : chosen.withWeights(
            IntStream.range(0, data.size())
                .mapToDouble(
                    i ->
                        columns.stream().allMatch(j -> data.kind(i, j) == ValueKind.MISSING)
                            ? 0
                            : data.weight(i))
                .toArray());
  }
}
