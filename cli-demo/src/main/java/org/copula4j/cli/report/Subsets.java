package org.copula4j.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.data.PseudoObservations;

/** Parts of the data, which keep a report quick however large the file. */
public final class Subsets {
  private static final int USUAL_VALUES = 200_000;
  private static final int LEAST_USUAL_ROWS = 2000;

  private Subsets() {}

  /** Returns the most rows that are fitted unless more are asked for. */
  public static int usualRows(int columns) {
    return Math.max(LEAST_USUAL_ROWS, USUAL_VALUES / columns);
  }

  /** Returns at most so many rows, ranked anew. */
  public static PseudoObservations ofRows(PseudoObservations data, int most) {
    return of(data, IntStream.range(0, data.dimension()).boxed().toList(), most);
  }

  static PseudoObservations of(PseudoObservations data, List<Integer> columns, int mostRows) {
    if (data.size() <= mostRows && columns.size() == data.dimension()) {
      return data;
    }
    int[] rows = Thinning.rows(data.size(), mostRows);
    Sample points = data.points();
    return PseudoObservations.builder()
        .names(columns.stream().map(data.names()::get).toList())
        .uniform(!data.isRanked())
        .buildFromColumns(
            columns.stream()
                .map(j -> Arrays.stream(rows).mapToDouble(i -> points.get(i, j)).toArray())
                .toArray(double[][]::new));
  }
}
