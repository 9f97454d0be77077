package org.copula4j.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.stress.Stress;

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

  private interface Remote extends BiFunction<Copulas, List<String>, Stress>, Serializable {}

  /**
   * A model and a seed.
   *
   * @param labels those of each variable; only a category has any
   * @param local gives the driver's model under the variables' names
   * @param remote gives an executor's
   */
  private record Source(
      String copula,
      List<List<String>> labels,
      long seed,
      Function<List<String>, Stress> local,
      Remote remote) {}

  private final Cluster cluster;
  private final Source source;
  private final List<String> names;
  private final List<String> conditions;
  private final Change change;
  private final Simulation local;

  private Scenarios(
      Cluster cluster, Source source, List<String> names, List<String> conditions, Change change) {
    this.cluster = cluster;
    this.source = source;
    this.names = List.copyOf(names);
    this.conditions = conditions;
    this.change = change;
    this.local = change.apply(source.local.apply(names).given(conditions).simulation(source.seed));
  }

  static Scenarios of(Cluster cluster, Copula model, long seed) {
    String text = model.toString();
    Source source =
        new Source(
            text,
            Collections.nCopies(model.dimension(), List.of()),
            seed,
            names -> Stress.of(model, names),
            (copulas, names) -> Stress.of(copulas.parse(text), names));
    return new Scenarios(cluster, source, Stress.of(model).names(), List.of(), same -> same);
  }

  static Scenarios of(Cluster cluster, JointDistribution model, long seed) {
    String json = SavedModel.of(model).toJson();
    Source source =
        new Source(
            model.copula().toString(),
            model.margins().stream().map(margin -> List.copyOf(margin.labels())).toList(),
            seed,
            names -> Stress.of(model.withNames(names)),
            (copulas, names) ->
                Stress.of(SavedModel.fromJson(json).distribution(copulas).withNames(names)));
    return new Scenarios(cluster, source, model.names(), List.of(), same -> same);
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
    return new Scenarios(cluster, source, variableNames, conditions, change);
  }

  /** Returns the scenarios of {@link Simulation#using}. */
  public Scenarios using(String method) {
    return changed(simulation -> simulation.using(method));
  }

  /** Returns the scenarios of {@link Simulation#given}. */
  public Scenarios given(int variable, double value) {
    return changed(simulation -> simulation.given(variable, value));
  }

  /**
   * Returns the scenarios under further conditions on the named variables; see {@link
   * Stress#given(List)}.
   */
  public Scenarios given(List<String> texts) {
    return new Scenarios(
        cluster,
        source,
        names,
        Stream.concat(conditions.stream(), texts.stream()).toList(),
        change);
  }

  /** Returns the scenarios of {@link Simulation#quasiRandom}. */
  public Scenarios quasiRandom() {
    return changed(Simulation::quasiRandom);
  }

  private Scenarios changed(Change next) {
    Change before = change;
    return new Scenarios(
        cluster, source, names, conditions, simulation -> next.apply(before.apply(simulation)));
  }

  /**
   * Returns the first rows: the long {@link #ROW}, and a double for each variable, or a string for
   * a category. Nothing is drawn until an action runs, and an executor's refusal is then the cause
   * of Spark's exception.
   */
  public Dataset<Row> toDataFrame(long rows) {
    if (rows < 0) {
      throw new CopulaException("the number of rows cannot be negative, but is " + rows);
    }
    Recipe<Simulation> recipe = checkedRecipe(source, names, conditions, change);
    List<List<String>> labels = source.labels;
    JavaRDD<Row> drawn =
        cluster
            .ranges(
                rows,
                RowIterator.BLOCK,
                cluster.tasks((double) rows * names.size() / VALUES_PER_TASK))
            .flatMap(range -> new RowIterator(recipe.get(), labels, range));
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

  /** Takes the fields, so that what travels does not capture this object. */
  private Recipe<Simulation> checkedRecipe(
      Source model, List<String> variables, List<String> texts, Change choices) {
    Remote remote = model.remote;
    long seed = model.seed;
    double[][] expected = firstRow(local);
    return cluster.recipe(
        model.copula,
        copulas -> {
          Simulation simulation =
              choices.apply(remote.apply(copulas, variables).given(texts).simulation(seed));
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
    for (int j = 0; j < names.size(); j++) {
      String name = names.get(j);
      if (!taken.add(name.toLowerCase(Locale.ROOT))) {
        throw new CopulaException(
            "the name '"
                + name
                + "' is taken, as Spark ignores case and '"
                + ROW
                + "' is the index; rename the variable");
      }
      schema =
          schema.add(
              name,
              source.labels.get(j).isEmpty() ? DataTypes.DoubleType : DataTypes.StringType,
              /* nullable= */ false);
    }
    return schema;
  }
}
