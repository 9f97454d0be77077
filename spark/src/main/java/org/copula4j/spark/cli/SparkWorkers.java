package org.copula4j.spark.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.commands.Subcommand;
import org.copula4j.cli.commands.Workers;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.spark.SparkCopulas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Hands a command's long work to Spark, which starts only once the arguments have been read. */
final class SparkWorkers implements Workers, AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  @Option(
      names = "--partitions",
      order = 89,
      paramLabel = "N",
      description = "The most tasks to split the work into. Default: by the work and the cores.")
  private @Nullable Integer partitions;

  private final PrintStream notes;
  private @Nullable SparkSession started;

  SparkWorkers(PrintStream notes) {
    this.notes = notes;
  }

  @Override
  public TestResult test(
      Subcommand command, GoodnessOfFit test, PseudoObservations data, long seed) {
    return perform(command, spark -> spark.test(test, data, seed));
  }

  @Override
  public StudyResult run(Subcommand command, Study study, int replicates) {
    return perform(command, spark -> spark.run(study, replicates));
  }

  @Override
  public List<Risk> risks(
      Subcommand command, Portfolio portfolio, long scenarios, long seed, double... levels) {
    return perform(command, spark -> spark.risks(portfolio, scenarios, seed, levels));
  }

  /** Does some work, and says how long it took, less the start of Spark. */
  <T> T perform(Subcommand command, Function<SparkCopulas, T> work) {
    try {
      SparkSession session = session(command);
      SparkCopulas spark =
          SparkCopulas.on(
              session,
              command.pluginDirectories().stream().map(Path::toString).toArray(String[]::new));
      long start = System.nanoTime();
      T result = work.apply(partitions == null ? spark : spark.withPartitions(partitions));
      String seconds = NumberText.fixed((System.nanoTime() - start) / 1e9, 1);
      notes.println("The work took " + seconds + " s on " + session.sparkContext().master() + ".");
      return result;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      if (e instanceof SparkThrowable || e instanceof IOException) {
        String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
        throw new CopulaException("Spark failed: " + cause.lines().findFirst().orElse(""), e);
      }
      throw e;
    }
  }

  /** Returns the running session, or starts one: on this machine alone, unless a master is set. */
  SparkSession session(Subcommand command) {
    if (SparkSession.getDefaultSession().isDefined()) {
      return SparkSession.getDefaultSession().get();
    }
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "copula4j");
    if (conf.setIfMissing("spark.master", "local[" + command.threads() + "]")
        .get("spark.master")
        .startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    started = SparkSession.builder().config(conf).getOrCreate();
    return started;
  }

  @Override
  public void close() {
    if (started != null) {
      started.stop();
    }
  }
}
