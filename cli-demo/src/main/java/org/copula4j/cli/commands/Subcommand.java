package org.copula4j.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.Progress;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.Copulas;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options and services that all commands share. A class is named after its command. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = {"-o", "--output"},
      order = 90,
      paramLabel = "FILE",
      description = "Write the result to a file, whole or not at all.")
  private @Nullable String output;

  @Option(
      names = "--seed",
      order = 91,
      paramLabel = "N",
      description = "Seed of any random numbers. Default: one is chosen and shown.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      order = 92,
      paramLabel = "N",
      description = "Threads to use; results do not depend on it. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      order = 93,
      paramLabel = "DIR",
      description = "A further directory of plugin JARs. Repeatable.")
  private List<Path> pluginDirectories = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      order = 94,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 95,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Console console = Console.system();
  private Workers workers = Workers.LOCAL;
  private @Nullable Copulas copulas;
  private @Nullable ExecutorService pool;
  private @Nullable Progress progress;

  /** Writes the result and returns the exit status. */
  protected abstract int execute(Destination out);

  public final int runOn(Console streams, Workers chosen) {
    console = streams;
    workers = chosen;
    if (threads < 1 || threads > MOST_THREADS) {
      throw new CopulaException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }
    try (Destination out = console.open(opensOutputItself() ? null : output)) {
      int status = execute(out);
      endProgress();
      out.commit();
      return status;
    } finally {
      endProgress();
      if (pool != null) {
        pool.shutdownNow();
      }
    }
  }

  public final int threads() {
    return threads;
  }

  public final List<Path> pluginDirectories() {
    return List.copyOf(pluginDirectories);
  }

  final Workers workers() {
    return workers;
  }

  /** Returns whether {@code -o} takes something else than the result, which then is printed. */
  protected boolean opensOutputItself() {
    return false;
  }

  /** Returns the value of {@code -o}, or an empty text for standard output. */
  protected final String outputName() {
    return output == null ? "" : output;
  }

  /** Returns the engine with the installed plugins, after a warning for each faulty one. */
  protected final Copulas copulas() {
    if (copulas == null) {
      Copulas.Loader loader = Copulas.loader();
      String installed = System.getProperty("copula4j.plugins");
      if (installed != null && Files.isDirectory(Path.of(installed))) {
        loader.addDirectory(Path.of(installed));
      }
      pluginDirectories.forEach(loader::addDirectory);
      copulas = loader.load();
      copulas.problems().forEach(problem -> note("Plugin passed over: " + problem));
      copulas.notes().forEach(this::remark);
    }
    return copulas;
  }

  /** Returns the threads for a piece of long work, which shows a progress bar on a terminal. */
  protected final Execution execution(String task) {
    endProgress();
    progress = Progress.of(task);
    if (pool == null) {
      pool = Executors.newCachedThreadPool();
    }
    return Execution.on(pool, threads).reportingTo(progress::update);
  }

  protected final long seed() {
    if (seed == null) {
      seed = ThreadLocalRandom.current().nextLong(1_000_000_000);
      note("Seed " + seed + "; repeat this run with --seed " + seed + ".");
    }
    return seed;
  }

  /** Reads a table and passes on what the reader left out or assumed. */
  protected final Table read(TableOptions options, String file) {
    return noted(options.read(file, console.input()));
  }

  /** Reads a table with auxiliary columns, such as weights, which are no variables. */
  protected final Table read(TableOptions options, String file, List<String> auxiliary) {
    return noted(options.read(file, console.input(), auxiliary));
  }

  private Table noted(Table table) {
    table.notes().forEach(this::note);
    return table;
  }

  /** Writes a line to standard error. */
  protected final void note(String line) {
    endProgress();
    console.errors().println(line);
  }

  /** Writes one of a result's notes, which is a clause, as a sentence. */
  protected final void remark(String clause) {
    note("Note: " + clause + ".");
  }

  /** Writes the reasons not to trust a result, which are clauses, as sentences. */
  protected final void warn(List<String> clauses) {
    clauses.forEach(clause -> note("Warning: " + clause + "."));
  }

  /** Erases the progress bar; call it before printing a result that may go to the same terminal. */
  protected final void endProgress() {
    if (progress != null) {
      progress.close();
    }
  }
}
