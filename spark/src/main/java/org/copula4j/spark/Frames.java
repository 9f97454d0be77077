package org.copula4j.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.copula4j.tables.Table;

/** Turns the reader's columns into Spark's rows. */
final class Frames {
  /** A task carries its values, and Spark warns of one above a megabyte. */
  private static final int VALUES_A_TASK = 100_000;

  private Frames() {}

  static Dataset<Row> of(SparkSession session, Table table) {
    int step = Math.max(1, VALUES_A_TASK / table.names().size());
    List<double[][]> blocks = new ArrayList<>();
    for (int from = 0; from < table.size(); from += step) {
      double[][] block = table.columns().clone();
      for (int j = 0; j < block.length; j++) {
        block[j] = Arrays.copyOfRange(block[j], from, Math.min(table.size(), from + step));
      }
      blocks.add(block);
    }
    return session.createDataFrame(
        JavaSparkContext.fromSparkContext(session.sparkContext())
            .parallelize(blocks, blocks.size())
            .flatMap(block -> rows(block, IntStream.range(0, block[0].length))),
        schema(table.names()));
  }

  static Iterator<Row> rows(double[][] columns, IntStream wanted) {
    return wanted
        .mapToObj(
            row -> RowFactory.create(Arrays.stream(columns).map(column -> column[row]).toArray()))
        .iterator();
  }

  static StructType schema(List<String> names) {
    return DataTypes.createStructType(
        names.stream()
            .map(name -> DataTypes.createStructField(name, DataTypes.DoubleType, false))
            .toList());
  }
}
