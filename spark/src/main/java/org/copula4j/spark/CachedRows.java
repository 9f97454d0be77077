package org.copula4j.spark;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.estimator.GatherableData;
import org.copula4j.engine.fit.vine.EdgeTask;

/** Observations kept on the executors as blocks of columns, for the many passes of a fit. */
final class CachedRows implements GatherableData, AutoCloseable {
  /** The subsample has about this many values, and at least 20 rows for each variable. */
  private static final int SUBSAMPLE_VALUES = 200_000;

  private static final int VALUES_PER_BLOCK = 1 << 17;

  /** What the driver needs for each value of a table that it gathers and selects a vine for. */
  private static final int BYTES_PER_VALUE = 400;

  /** Carries a failed job past the search, which would take a refusal for a bad trial model. */
  private static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(CopulaException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private final Cluster cluster;
  private final Observations data;
  private final JavaRDD<double[][]> blocks;
  private final Supplier<PseudoObservations> subsample = Suppliers.memoize(this::thin);

  private final Supplier<PseudoObservations> allRows = Suppliers.memoize(this::gather);
  private final Supplier<Optional<PseudoObservations>> firstRows;

  private CachedRows(Cluster cluster, Observations data) {
    this.firstRows = Suppliers.memoize(data::firstRows);
    this.cluster = cluster;
    this.data = data;
    this.blocks = blocks(data.toDataFrame(), data.names()).persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static JavaRDD<double[][]> blocks(Dataset<Row> table, List<String> names) {
    int rows = Math.max(RowIterator.BLOCK, VALUES_PER_BLOCK / names.size());
    return table
        .select(Columns.numbers(names))
        .javaRDD()
        .mapPartitions(
            part -> Iterators.transform(Iterators.partition(part, rows), CachedRows::columns));
  }

  /** Caches the data for as long as a function runs. */
  static <T> T during(Cluster cluster, Observations data, Function<PartitionedData, T> function) {
    try (CachedRows rows = new CachedRows(cluster, data)) {
      // Data that suits no model is refused once, and not model by model.
      rows.subsample();
      return function.apply(rows);
    } catch (Failure e) {
      throw new CopulaException(String.valueOf(e.getMessage()), e);
    }
  }

  private static double[][] columns(List<Row> rows) {
    double[][] columns = new double[rows.get(0).size()][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows.get(i).isNullAt(j) ? Double.NaN : rows.get(i).getDouble(j);
      }
    }
    return columns;
  }

  @Override
  public long size() {
    return data.size();
  }

  @Override
  public PseudoObservations subsample() {
    return subsample.get();
  }

  @Override
  public long dropped() {
    return data.dropped();
  }

  @Override
  public Optional<PseudoObservations> firstRows() {
    return firstRows.get();
  }

  @Override
  public PseudoObservations allRows() {
    return allRows.get();
  }

  @Override
  public EdgeTask.Workers edgeWorkers() {
    return new Edges(cluster);
  }

  /** Ranks the table anew on the driver, since the ranks on the executors have lost its order. */
  private PseudoObservations gather() {
    int dimension = data.names().size();
    long rows = data.size() + data.dropped();
    long most = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE / dimension;
    if (rows > most) {
      throw new CopulaException(
          "it needs all "
              + rows
              + " rows on the driver, whose heap allows "
              + most
              + "; give the driver more memory, or fit a sample");
    }
    List<double[][]> parts = Cluster.run(blocks(data.source(), data.names())::collect);
    double[][] columns = new double[dimension][];
    Arrays.setAll(
        columns, j -> Doubles.concat(parts.stream().map(part -> part[j]).toArray(double[][]::new)));
    return PseudoObservations.builder()
        .names(data.names())
        .uniform(!data.isRanked())
        .buildFromColumns(columns);
  }

  private PseudoObservations thin() {
    int dimension = data.names().size();
    double share = Math.max(SUBSAMPLE_VALUES / dimension, 20 * dimension) / (double) size();
    JavaRDD<double[]> rows = blocks.flatMap(block -> pick(block, share));
    return PseudoObservations.builder()
        .names(data.names())
        .uniform(!data.isRanked())
        .build(Sample.ofRows(Cluster.run(rows::collect).toArray(new double[0][])));
  }

  private static Iterator<double[]> pick(double[][] block, double share) {
    SplittableRandom random = new SplittableRandom(Arrays.deepHashCode(block));
    return IntStream.range(0, block[0].length)
        .filter(i -> random.nextDouble() < share)
        .mapToObj(Sample.ofColumns(block)::row)
        .iterator();
  }

  @Override
  public double trialLogLikelihood(String model) {
    int dimension = data.names().size();
    try {
      return sum(
          cluster.recipe(model, copulas -> orNaN(copulas.trialLikelihood(model, dimension))));
    } catch (CopulaException e) {
      throw new Failure(e);
    }
  }

  /** A formula that fails rules out its trial model, and must not fail the job. */
  private static ToDoubleFunction<Sample> orNaN(ToDoubleFunction<Sample> likelihood) {
    return points -> {
      try {
        return likelihood.applyAsDouble(points);
      } catch (CopulaException e) {
        return Double.NaN;
      }
    };
  }

  @Override
  public double logLikelihood(Copula copula) {
    String model = copula.toString();
    return sum(
        cluster.recipe(
            model,
            copulas -> {
              Copula built = copulas.parse(model);
              return points -> built.logLikelihood(points, Cluster.inTask());
            }));
  }

  /** Adds in the order of the partitions, so that a retry or a slow task changes no bit. */
  private double sum(Recipe<ToDoubleFunction<Sample>> likelihood) {
    JavaRDD<Double> sums =
        blocks.mapPartitions(
            part -> {
              double sum = 0;
              while (part.hasNext()) {
                sum += likelihood.get().applyAsDouble(Sample.ofColumns(part.next()));
              }
              return List.of(sum).iterator();
            });
    return Cluster.run(sums::collect).stream().mapToDouble(Double::doubleValue).sum();
  }

  @Override
  public void close() {
    blocks.unpersist(/* blocking= */ false);
  }
}
