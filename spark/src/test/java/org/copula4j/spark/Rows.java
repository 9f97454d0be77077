package org.copula4j.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.copula4j.api.Sample;

final class Rows {
  private Rows() {}

  /** Collects a table whose first column numbers its rows from 0, each once. */
  static Sample byIndex(Dataset<Row> table) {
    List<Row> rows = table.collectAsList();
    double[][] values = new double[rows.size()][];
    for (Row row : rows) {
      values[(int) row.getLong(0)] =
          IntStream.range(1, row.size()).mapToDouble(row::getDouble).toArray();
    }
    return Sample.ofRows(values);
  }
}
