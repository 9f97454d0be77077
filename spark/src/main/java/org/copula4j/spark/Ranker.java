package org.copula4j.spark;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.copula4j.api.CopulaException;

/**
 * Average ranks without a global sort. Approximate quantiles cut each column into buckets, so equal
 * values share one. A rank is that within the bucket, plus the exact count of the buckets below.
 */
final class Ranker {
  private static final int ROWS_PER_BUCKET = 2_000_000;
  private static final int MOST_BUCKETS = 10_000;

  private Ranker() {}

  /** Replaces the named columns, which have no missing values, by rank / (size + 1). */
  static Dataset<Row> rank(Cluster cluster, Dataset<Row> table, List<String> names, long size) {
    int buckets = Math.min(MOST_BUCKETS, 4 * cluster.tasks((double) size / ROWS_PER_BUCKET / 4));
    String[] plain = IntStream.range(0, names.size()).mapToObj(j -> "x" + j).toArray(String[]::new);
    Dataset<Row> values = table.select(Columns.numbers(names)).toDF(plain);
    double[] levels = IntStream.range(1, buckets).mapToDouble(b -> (double) b / buckets).toArray();
    double[][] bounds = values.stat().approxQuantile(plain, levels, 0.25 / buckets);
    Arrays.setAll(bounds, j -> Arrays.stream(bounds[j]).distinct().sorted().toArray());
    long[][] counts = count(values, bounds);
    Dataset<Row> ranked = table;
    for (int j = 0; j < names.size(); j++) {
      ranked = rankColumn(ranked, names.get(j), bounds[j], counts[j], size);
    }
    return ranked;
  }

  private static long[][] count(Dataset<Row> values, double[][] bounds) {
    return values
        .javaRDD()
        .mapPartitions(
            rows -> {
              long[][] counts = new long[bounds.length][];
              Arrays.setAll(counts, j -> new long[bounds[j].length + 1]);
              while (rows.hasNext()) {
                Row row = rows.next();
                for (int j = 0; j < bounds.length; j++) {
                  counts[j][bucket(bounds[j], row.getDouble(j))]++;
                }
              }
              return Collections.singleton(counts).iterator();
            })
        .treeReduce(
            (sum, part) -> {
              for (int j = 0; j < sum.length; j++) {
                for (int b = 0; b < sum[j].length; b++) {
                  sum[j][b] += part[j][b];
                }
              }
              return sum;
            });
  }

  private static Dataset<Row> rankColumn(
      Dataset<Row> table, String name, double[] bounds, long[] counts, long size) {
    long[] below = new long[counts.length];
    for (int b = 1; b < counts.length; b++) {
      below[b] = below[b - 1] + counts[b - 1];
    }
    if (below[counts.length - 1] + counts[counts.length - 1] != size) {
      throw new CopulaException("the DataFrame changed between two passes; cache or save it first");
    }
    // The count below a bucket serves as its key, as no two buckets with rows share it.
    String key = "copula4j_rows_below";
    UDF1<Double, Long> rowsBelow = value -> below[bucket(bounds, value)];
    WindowSpec window = Window.partitionBy(key).orderBy(Columns.named(name));
    Column first = functions.rank().over(window);
    Column last =
        functions
            .count(functions.lit(1))
            .over(window.rangeBetween(Window.unboundedPreceding(), Window.currentRow()));
    return table
        .withColumn(name, Columns.number(name))
        .withColumn(key, functions.udf(rowsBelow, DataTypes.LongType).apply(Columns.named(name)))
        .withColumn(name, first.plus(last).divide(2.0).plus(functions.col(key)).divide(size + 1.0))
        .drop(key);
  }

  private static int bucket(double[] bounds, double value) {
    int found = Arrays.binarySearch(bounds, value);
    return found >= 0 ? found : -found - 1;
  }
}
