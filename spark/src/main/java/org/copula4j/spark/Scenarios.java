package org.copula4j.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.saved.SavedModel;

/**
 * The rows of a {@link Simulation}, drawn on the executors. Row i has the bits of the local row i,
 * whatever the partitioning and however often a task runs. Immutable.
 */
public final class Scenarios {
  /** The name of the first column, which numbers the rows from 0. */
  public static final String ROW = "row";

  /** A task draws at most about this many values, which make a Parquet file of 256 MB. */
  private static final double VALUES_PER_TASK = 1 << 25;

  private interface Change extends UnaryOperator<Simulation>, Serializable {}

  private final Cluster cluster;
  private final String copula;
  private final List<String> names;
  private final Simulation local;
  private final Recipe.Steps<Simulation> steps;

  private Scenarios(
      Cluster cluster,
      String copula,
      List<String> names,
      Simulation local,
      Recipe.Steps<Simulation> steps) {
    this.cluster = cluster;
    this.copula = copula;
    this.names = List.copyOf(names);
    this.local = local;
    this.steps = steps;
  }

  static Scenarios of(Cluster cluster, Copula model, long seed) {
    String text = model.toString();
    List<String> names =
        IntStream.rangeClosed(1, model.dimension()).mapToObj(i -> "u" + i).toList();
    return new Scenarios(
        cluster,
        text,
        names,
        model.simulation(seed),
        copulas -> copulas.parse(text).simulation(seed));
  }

  static Scenarios of(Cluster cluster, JointDistribution model, long seed) {
    String json = SavedModel.of(model).toJson();
    return new Scenarios(
        cluster,
        model.copula().toString(),
        model.names(),
        model.simulation(seed),
        copulas -> SavedModel.fromJson(json).distribution(copulas).simulation(seed));
  }

  /** Returns a copy whose variables have these names. */
  public Scenarios withNames(List<String> variableNames) {
    if (variableNames.size() != names.size()) {
      throw new CopulaException(
          "the model has "
              + names.size()
              + " variables, but "
              + variableNames
              + " names "
              + variableNames.size());
    }
    return new Scenarios(cluster, copula, variableNames, local, steps);
  }

  /** Returns the scenarios of {@link Simulation#using}. */
  public Scenarios using(String method) {
    return changed(simulation -> simulation.using(method));
  }

  /** Returns the scenarios of {@link Simulation#given}. */
  public Scenarios given(int variable, double value) {
    return changed(simulation -> simulation.given(variable, value));
  }

  /** Returns the scenarios of {@link Simulation#quasiRandom}. */
  public Scenarios quasiRandom() {
    return changed(Simulation::quasiRandom);
  }

  private Scenarios changed(Change change) {
    Recipe.Steps<Simulation> before = steps;
    return new Scenarios(
        cluster,
        copula,
        names,
        change.apply(local),
        copulas -> change.apply(before.apply(copulas)));
  }

  /**
   * Returns the first rows: the long {@link #ROW}, and a double for each variable. Nothing is drawn
   * until an action runs, and an executor's refusal is then the cause of Spark's exception.
   */
  public Dataset<Row> toDataFrame(long rows) {
    if (rows < 0) {
      throw new CopulaException("the number of rows cannot be negative, but is " + rows);
    }
    Recipe<Simulation> recipe = checkedRecipe();
    JavaRDD<Row> drawn =
        cluster
            .ranges(
                rows,
                RowIterator.BLOCK,
                cluster.tasks((double) rows * names.size() / VALUES_PER_TASK))
            .flatMap(range -> new RowIterator(recipe.get(), range));
    return cluster.session().createDataFrame(drawn, schema());
  }

  /**
   * Writes {@link #toDataFrame} to a new directory of Parquet files.
   *
   * @param path a path of any file system that Spark can write to
   * @throws CopulaException if it exists
   */
  public void writeParquet(long rows, String path) {
    Dataset<Row> table = toDataFrame(rows);
    requireNew(path);
    Cluster.run(
        () -> {
          // Random doubles do not repeat, so a dictionary would only cost time.
          table.write().option("parquet.enable.dictionary", false).parquet(path);
          return path;
        });
  }

  private void requireNew(String path) {
    try {
      var target = new org.apache.hadoop.fs.Path(path);
      FileSystem files =
          target.getFileSystem(cluster.session().sparkContext().hadoopConfiguration());
      if (files.exists(target)) {
        throw new CopulaException(path + " exists already; remove it, or name a new directory");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new CopulaException("cannot write to '" + path + "': " + e.getMessage(), e);
    }
  }

  private Recipe<Simulation> checkedRecipe() {
    Recipe.Steps<Simulation> build = steps;
    double[][] expected = firstRow(local);
    return cluster.recipe(
        copula,
        copulas -> {
          Simulation simulation = build.apply(copulas);
          if (!Arrays.deepEquals(firstRow(simulation), expected)) {
            throw new CopulaException(
                Installation.executor()
                    + " draws other rows than the driver; give all machines the same releases of"
                    + " copula4j and of each plugin");
          }
          return simulation;
        });
  }

  private static double[][] firstRow(Simulation simulation) {
    double[][] row = new double[simulation.dimension()][1];
    simulation.fill(0, 1, row);
    return row;
  }

  private StructType schema() {
    Set<String> taken = new HashSet<>(Set.of(ROW));
    StructType schema = new StructType().add(ROW, DataTypes.LongType, /* nullable= */ false);
    for (String name : names) {
      if (!taken.add(name.toLowerCase(Locale.ROOT))) {
        throw new CopulaException(
            "the name '"
                + name
                + "' is taken, as Spark ignores case and '"
                + ROW
                + "' is the index; rename the variable");
      }
      schema = schema.add(name, DataTypes.DoubleType, /* nullable= */ false);
    }
    return schema;
  }
}
