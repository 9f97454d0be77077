package org.copula4j.spark.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.copula4j.cli.commands.FitJson;
import org.copula4j.cli.commands.FitSummary;
import org.copula4j.cli.commands.ModelArgument;
import org.copula4j.cli.commands.Subcommand;
import org.copula4j.cli.output.Destination;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.spark.Observations;
import org.copula4j.spark.SparkCopulas;
import picocli.CommandLine.Command;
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
      description = "Parquet, or CSV with a header if the name ends in .csv.")
  private String path = "";

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "A model with ? for what is to be fitted. Repeatable. Default: every family.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The variables. Default: all columns of numbers but 'row'.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--uniform", description = "The margins are uniform, so do not rank the data.")
  private boolean uniform;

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
    List<Estimator> given =
        models.stream().map(m -> copulas().estimator(ModelArgument.textOf(copulas(), m))).toList();
    if (!opensOutputItself()) {
      workers.perform(this, spark -> fit(spark, given, out));
      return 0;
    }
    try (Destination file = Destination.open(outputName())) {
      Fit best = workers.perform(this, spark -> fit(spark, given, out));
      file.print(SavedModel.of(best).toJson());
      file.commit();
    }
    return 0;
  }

  /** Prints the ranking, and returns its best fit. */
  private Fit fit(SparkCopulas spark, List<Estimator> given, Destination out) {
    Observations data = observations(spark);
    Ranking ranking =
        spark.rank(data, given.isEmpty() ? copulas().candidates(data.names().size()) : given);
    if (json) {
      new FitJson(ranking, /* showsErrors= */ true).object(data.dropped()).writeTo(out);
    } else {
      out.print(new FitSummary(ranking, !given.isEmpty(), /* showsErrors= */ true).text());
    }
    out.flush();
    warn(ranking.warnings());
    return ranking.best();
  }

  private Observations observations(SparkCopulas spark) {
    Dataset<Row> table = read(workers.session(this).read());
    String[] chosen = columns.toArray(String[]::new);
    Observations data =
        uniform
            ? spark.uniformObservations(table, chosen)
            : spark.pseudoObservations(table, chosen);
    List<String> others =
        Arrays.stream(table.columns()).filter(name -> !data.names().contains(name)).toList();
    if (columns.isEmpty() && !others.isEmpty()) {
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

  private Dataset<Row> read(DataFrameReader reader) {
    return path.toLowerCase(Locale.ROOT).endsWith(".csv")
        ? reader
            .options(
                Map.of(
                    "header", "true", "inferSchema", "true", "nullValue", "NA", "mode", "FAILFAST"))
            .csv(path)
        : reader.parquet(path);
  }
}
