package org.copula4j.spark.cli;

import java.util.List;
import org.copula4j.cli.Main;
import org.copula4j.cli.commands.Console;
import org.copula4j.cli.commands.GofCommand;
import org.copula4j.cli.commands.RiskCommand;
import org.copula4j.cli.commands.StudyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The entry point of the bundle. Three of its commands are {@code copula}'s, with other workers.
 */
@Command(
    name = "copula-spark",
    mixinStandardHelpOptions = true,
    description = "Samples, simulates, tests and fits copulas on Apache Spark.",
    footer = {
      "%nExamples:",
      "  copula-spark sample 'gumbel(2)' --dim 3 -n 1e6 --seed 1 --parquet draws",
      "  copula-spark risk 'gumbel(2)' --dim 3 --margin 'lognormal(0, 1)' -n 1e8 --seed 1",
      "%nSpark runs in this process, unless spark-submit names a master."
    })
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] args) {
    int status = run(Console.system(), args);
    // A cluster manager takes any call of exit in its driver for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs one command line and returns its exit status. */
  public static int run(Console console, String... args) {
    try (SparkWorkers workers = new SparkWorkers(console.errors())) {
      CommandLine parser = new CommandLine(new SparkMain());
      for (Object command :
          List.of(
              new ParquetCommand(workers),
              new RiskCommand(),
              new GofCommand(),
              new StudyCommand(),
              new TableFitCommand(workers))) {
        parser.addSubcommand(new CommandLine(command).addMixin("spark", workers));
      }
      return Main.run(console, parser, workers, args);
    }
  }
}
