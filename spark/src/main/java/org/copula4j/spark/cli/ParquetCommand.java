package org.copula4j.spark.cli;

import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.cli.commands.GivenOptions;
import org.copula4j.cli.commands.MarginOptions;
import org.copula4j.cli.commands.ModelArgument;
import org.copula4j.cli.commands.Subcommand;
import org.copula4j.cli.output.Destination;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.spark.Scenarios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Write the rows of 'copula sample' to Parquet, each with its index.",
    footer = {
      "%nExamples:",
      "  copula-spark sample 'gumbel(2)' --dim 3 -n 1e6 --seed 1 --parquet draws",
      "  copula-spark sample model.json -n 1e8 --seed 1 --parquet losses"
    })
final class ParquetCommand extends Subcommand {
  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private MarginOptions margins = new MarginOptions();

  @Option(names = "-n", required = true, paramLabel = "N", description = "The number of rows.")
  private long rows;

  @Option(
      names = "--parquet",
      required = true,
      paramLabel = "DIR",
      description = "The directory to create.")
  private String directory = "";

  @Option(names = "--method", paramLabel = "NAME", description = "The sampler. Default: auto.")
  private @Nullable String method;

  @Mixin private GivenOptions given = new GivenOptions();

  @Option(names = "--quasi", description = "Use a randomised Sobol sequence.")
  private boolean quasi;

  private final SparkWorkers workers;

  ParquetCommand(SparkWorkers workers) {
    this.workers = workers;
  }

  @Override
  protected int execute(Destination out) {
    Copula copula = model.copula(copulas(), margins.leastDimension());
    Optional<JointDistribution> joint = margins.applyTo(copula, model);
    GivenOptions.report(this, given.applyTo(copula, joint, model));
    long seed = seed();
    out.print(
        workers.perform(
            this,
            spark ->
                write(
                    joint.isPresent()
                        ? spark.scenarios(joint.get(), seed)
                        : spark.scenarios(copula, seed))));
    return 0;
  }

  private String write(Scenarios plain) {
    Scenarios scenarios = model.names().isEmpty() ? plain : plain.withNames(model.names());
    scenarios = scenarios.given(given.texts());
    scenarios = quasi ? scenarios.quasiRandom() : scenarios;
    (method == null ? scenarios : scenarios.using(method)).writeParquet(rows, directory);
    return "Wrote " + rows + " rows to " + directory + "\n";
  }
}
