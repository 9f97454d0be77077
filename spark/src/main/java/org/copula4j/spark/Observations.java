package org.copula4j.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;

/**
 * Pseudo-observations in a DataFrame: rank / (n + 1) in each variable, with ties at their average
 * rank, or values whose margins are known to be uniform. A row with a null or NaN in a variable is
 * dropped and counted. Immutable.
 */
public final class Observations {
  private static final int FIRST_VALUES = 20_000;

  private final Dataset<Row> source;
  private final Dataset<Row> table;
  private final List<String> names;
  private final long size;
  private final long dropped;
  private final boolean ranked;

  private Observations(
      Dataset<Row> source,
      Dataset<Row> table,
      List<String> names,
      long size,
      long dropped,
      boolean ranked) {
    this.source = source;
    this.table = table;
    this.names = names;
    this.size = size;
    this.dropped = dropped;
    this.ranked = ranked;
  }

  static Observations of(Cluster cluster, Dataset<Row> table, List<String> chosen, boolean ranked) {
    List<String> names = Columns.choose(table, chosen);
    Column complete = Columns.complete(names);
    Row counts = table.agg(functions.count_if(complete), functions.count(functions.lit(1))).head();
    long size = counts.getLong(0);
    long dropped = counts.getLong(1) - size;
    if (size < PseudoObservations.minRows()) {
      throw new CopulaException(
          "too few rows: at least "
              + PseudoObservations.minRows()
              + " are needed, but the data has "
              + size
              + (dropped > 0 ? " after dropping " + dropped + " with missing values" : ""));
    }
    Dataset<Row> kept = table.filter(complete);
    checkRanges(kept, names, ranked);
    return new Observations(
        table,
        ranked ? Ranker.rank(cluster, kept, names, size) : kept,
        names,
        size,
        dropped,
        ranked);
  }

  private static void checkRanges(Dataset<Row> table, List<String> names, boolean ranked) {
    Column[] ends =
        Arrays.stream(Columns.numbers(names))
            .flatMap(column -> Stream.of(functions.min(column), functions.max(column)))
            .toArray(Column[]::new);
    Row found = table.select(ends).head();
    for (int j = 0; j < names.size(); j++) {
      double least = found.getDouble(2 * j);
      double most = found.getDouble(2 * j + 1);
      String column = "column '" + names.get(j) + "'";
      if (least == most) {
        throw new CopulaException(
            column + " holds only " + least + ", which shows no dependence; leave it out");
      } else if (!ranked && (least <= 0 || most >= 1)) {
        throw new CopulaException(
            column
                + " holds "
                + (least <= 0 ? least : most)
                + ", but the unit scale lies strictly between 0 and 1; have the data ranked instead");
      }
    }
  }

  /**
   * Returns the first rows, in the order that ranking loses; none if a column is constant there.
   */
  Optional<PseudoObservations> firstRows() {
    int d = names.size();
    double[][] rows =
        source
            .filter(Columns.complete(names))
            .select(Columns.numbers(names))
            .takeAsList(Math.max(200, FIRST_VALUES / d))
            .stream()
            .map(row -> IntStream.range(0, d).mapToDouble(row::getDouble).toArray())
            .toArray(double[][]::new);
    boolean varied =
        IntStream.range(0, d)
            .allMatch(j -> Arrays.stream(rows).anyMatch(row -> row[j] != rows[0][j]));
    return varied
        ? Optional.of(
            PseudoObservations.builder()
                .names(names)
                .allowPerfectDependence()
                .build(Sample.ofRows(rows)))
        : Optional.empty();
  }

  /** Returns the table as it was given. */
  Dataset<Row> source() {
    return source;
  }

  /** Returns the rows that were kept, in no particular order. Other columns are as they were. */
  public Dataset<Row> toDataFrame() {
    return table;
  }

  /** Returns the names of the variables. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of rows that were kept. */
  public long size() {
    return size;
  }

  /** Returns the number of rows that were dropped for a missing value. */
  public long dropped() {
    return dropped;
  }

  /** Returns whether the values come from ranks, as opposed to known margins. */
  public boolean isRanked() {
    return ranked;
  }

  @Override
  public String toString() {
    return size + " pseudo-observations of " + names;
  }
}
