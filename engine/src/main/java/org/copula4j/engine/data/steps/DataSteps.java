package org.copula4j.engine.data.steps;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;

/** The workings of {@link PseudoObservations}, built again from what it shows. */
public final class DataSteps {
  private static final int MOST_REPEATED = 10_000_000;

  private DataSteps() {}

  public static Steps of(PseudoObservations data, int column) {
    double[] values = data.points().column(column);
    rowsOf(ValueKind.MISSING, data, column).stream().forEach(row -> values[row] = Double.NaN);
    return new Steps(
        new Levels(values),
        data::weight,
        rowsOf(ValueKind.LEFT_CENSORED, data, column),
        rowsOf(ValueKind.RIGHT_CENSORED, data, column),
        data.isRanked());
  }

  /** Returns the rows whose value in a column is censored on one side, or missing. */
  public static BitSet rowsOf(ValueKind kind, PseudoObservations data, int column) {
    BitSet rows = new BitSet();
    if (!data.isComplete()) {
      IntStream.range(0, data.size())
          .filter(row -> data.kind(row, column) == kind)
          .forEach(rows::set);
    }
    return rows;
  }

  public static boolean isCensoredOnBothSides(PseudoObservations data) {
    return data.isCensored()
        && IntStream.range(0, data.dimension()).anyMatch(j -> of(data, j).isCensoredOnBothSides());
  }

  /** Returns the data with each row as often as its weight says, for a job that needs that. */
  public static PseudoObservations repeated(PseudoObservations data, String job) {
    if (!data.isWeighted()) {
      return data;
    } else if (IntStream.range(0, data.size()).anyMatch(i -> data.weight(i) % 1 != 0)) {
      throw new CopulaException(
          job + " repeats each row by its weight, but some weights are not whole; round them");
    } else if (data.totalWeight() > MOST_REPEATED) {
      throw new CopulaException(
          job
              + " repeats each row by its weight, but the weights sum to over ten million; take a sample");
    }
    int[] rows =
        IntStream.range(0, data.size())
            .flatMap(i -> IntStream.generate(() -> i).limit((long) data.weight(i)))
            .toArray();
    PseudoObservations.Builder builder =
        PseudoObservations.builder()
            .names(data.names())
            .uniform(!data.isRanked())
            .keepMissing()
            .allowPerfectDependence();
    double[][] columns = new double[data.dimension()][rows.length];
    for (int j = 0; j < columns.length; j++) {
      boolean[] left = new boolean[rows.length];
      boolean[] right = new boolean[rows.length];
      for (int i = 0; i < rows.length; i++) {
        ValueKind kind = data.kind(rows[i], j);
        columns[j][i] = kind == ValueKind.MISSING ? Double.NaN : data.points().get(rows[i], j);
        left[i] = kind == ValueKind.LEFT_CENSORED;
        right[i] = kind == ValueKind.RIGHT_CENSORED;
      }
      builder.leftCensored(j, left).rightCensored(j, right);
    }
    return builder.buildFromColumns(columns);
  }
}
