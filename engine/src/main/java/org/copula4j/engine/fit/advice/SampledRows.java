package org.copula4j.engine.fit.advice;

import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;

/** A few rows from all over the data, at which models are compared. */
public final class SampledRows {
  private static final int MOST_ROWS = 256;

  private SampledRows() {}

  /** Returns evenly spaced rows, as the data may be sorted. */
  public static Sample of(PseudoObservations data) {
    Sample points = data.points();
    int rows = Math.min(MOST_ROWS, points.size());
    return Sample.ofRows(
        IntStream.range(0, rows)
            .mapToObj(i -> points.row((int) ((i + 0.5) * points.size() / rows)))
            .toArray(double[][]::new));
  }
}
