package org.copula4j.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;

/** Pseudo-observations on their way to an executor. The ranks of ranks are the same ranks. */
final class ShippedData implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<String> names;
  private final double[][] columns;
  private final boolean[][] left;
  private final boolean[][] right;
  private final double[] weights;
  private final boolean ranked;

  ShippedData(PseudoObservations data) {
    names = List.copyOf(data.names());
    columns = new double[data.dimension()][data.size()];
    left = new boolean[data.dimension()][data.size()];
    right = new boolean[data.dimension()][data.size()];
    for (int j = 0; j < columns.length; j++) {
      for (int row = 0; row < data.size(); row++) {
        ValueKind kind = data.kind(row, j);
        columns[j][row] = kind == ValueKind.MISSING ? Double.NaN : data.points().get(row, j);
        left[j][row] = kind == ValueKind.LEFT_CENSORED;
        right[j][row] = kind == ValueKind.RIGHT_CENSORED;
      }
    }
    weights = IntStream.range(0, data.size()).mapToDouble(data::weight).toArray();
    ranked = data.isRanked();
  }

  PseudoObservations unpack() {
    PseudoObservations.Builder builder =
        PseudoObservations.builder()
            .names(names)
            .uniform(!ranked)
            .weights(weights)
            .keepMissing()
            .allowPerfectDependence();
    for (int j = 0; j < columns.length; j++) {
      builder.leftCensored(j, left[j]).rightCensored(j, right[j]);
    }
    return builder.buildFromColumns(columns);
  }
}
