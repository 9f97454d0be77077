package org.copula4j.spark.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.commands.FitJson;
import org.copula4j.cli.commands.FitSummary;
import org.copula4j.cli.commands.HeldOutScores;
import org.copula4j.cli.commands.ModelArgument;
import org.copula4j.cli.commands.ModelList;
import org.copula4j.cli.commands.Subcommand;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.spark.Observations;
import org.copula4j.spark.Scenarios;
import org.copula4j.spark.SparkCopulas;
import org.copula4j.spark.TableFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit models to a table that Spark reads, and rank them by AIC.",
    footer = {
      "%nExample:",
      "  copula-spark fit draws --model 'gumbel(?)' --model 'frank(?)'",
      "%nWith -o FILE.json, the best model is saved there, and the ranking is still printed."
    })
final class TableFitCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "Parquet, or a table as copula reads it: a file, or a folder of parts.")
  private String path = "";

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "A model with ? for what is to be fitted. Repeatable. Default: every family.")
  private List<String> models = new ArrayList<>();

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Option(names = "--uniform", description = "The margins are uniform, so do not rank the data.")
  private boolean uniform;

  @Option(
      names = "--method",
      paramLabel = "mpl",
      description =
          "Fit average ranks even to heavily tied data, which is otherwise refused. The other methods,"
              + " weights, censoring and gaps need the rows on one machine: use copula fit.")
  private @Nullable String method;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  private final SparkWorkers workers;

  TableFitCommand(SparkWorkers workers) {
    this.workers = workers;
  }

  @Override
  protected boolean opensOutputItself() {
    return ModelArgument.namesModelFile(outputName());
  }

  @Override
  protected int execute(Destination out) {
    if (method != null && !method.equalsIgnoreCase(Method.MPL.toString())) {
      throw new CopulaException(
          "Spark fits by mpl only, since "
              + method
              + " needs all rows on one machine; use copula fit");
    }
    ModelList named = new ModelList(models);
    List<Estimator> given = named.estimators(copulas());
    if (!opensOutputItself()) {
      workers.perform(this, spark -> fit(spark, named, given, out));
      return 0;
    }
    try (Destination file = Destination.open(outputName())) {
      Fit best = workers.perform(this, spark -> fit(spark, named, given, out));
      file.print(SavedModel.of(best).toJson());
      file.commit();
    }
    return 0;
  }

  /** Prints the ranking, and returns its best fit. */
  private Fit fit(SparkCopulas spark, ModelList named, List<Estimator> given, Destination out) {
    Observations data = observations(spark, named);
    List<Estimator> estimators =
        given.isEmpty() ? copulas().candidates(data.names().size()) : given;
    Ranking ranking =
        spark.rank(
            data, estimators.stream().map(e -> method == null ? e : e.using(Method.MPL)).toList());
    if (json) {
      new FitJson(ranking, HeldOutScores.NONE, /* showsErrors= */ true)
          .object(data.dropped())
          .writeTo(out);
    } else {
      out.print(
          new FitSummary(ranking, HeldOutScores.NONE, !given.isEmpty(), /* showsErrors= */ true)
              .text());
    }
    out.flush();
    warn(ranking.warnings());
    return ranking.best();
  }

  private Observations observations(SparkCopulas spark, ModelList named) {
    TableFiles files = TableFiles.at(workers.session(this), path);
    boolean parquet = files.isParquet();
    Dataset<Row> table =
        parquet ? readParquet(files) : files.read(tableOptions.reader(), this::note);
    List<String> asked = parquet ? tableOptions.columns() : List.of(table.columns());
    List<String> offered =
        asked.isEmpty()
            ? Arrays.stream(table.columns()).filter(name -> !name.equals(Scenarios.ROW)).toList()
            : asked;
    List<String> matched = named.select(this, path, offered);
    String[] chosen = (matched.equals(offered) ? asked : matched).toArray(String[]::new);
    Observations data =
        uniform
            ? spark.uniformObservations(table, chosen)
            : spark.pseudoObservations(table, chosen);
    List<String> others =
        Arrays.stream(table.columns()).filter(name -> !data.names().contains(name)).toList();
    if (chosen.length == 0 && !others.isEmpty()) {
      note("Left out, as an index or not all numbers: " + String.join(", ", others) + ".");
    }
    if (data.dropped() > 0) {
      note(
          "Dropped "
              + data.dropped()
              + " of "
              + (data.size() + data.dropped())
              + " rows for missing values.");
    }
    return data;
  }

  private Dataset<Row> readParquet(TableFiles files) {
    List<String> given = tableOptions.arguments();
    int taken = tableOptions.columns().isEmpty() ? 0 : 2; // --columns and its value come first.
    if (given.size() > taken) {
      throw new CopulaException(
          given.get(taken)
              + " is for text and workbooks, but "
              + path
              + " is Parquet; leave it out");
    }
    return files.readParquet();
  }
}
