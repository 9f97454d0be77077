package org.copula4j.benchmarks.groups;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.copula4j.api.Sample;
import org.copula4j.benchmarks.protocol.Child;
import org.copula4j.benchmarks.protocol.Clock;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.protocol.Timing.Status;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.Target;
import org.copula4j.benchmarks.worker.Worker;

/** Whole commands, from start to exit, with their output discarded. */
final class Processes {
  /** Long enough for the first command to build the project. */
  private static final int LIMIT_SECONDS = 300;

  private static final int MOST_RUNS = 10;
  private static final double PATIENCE_SECONDS = 3;
  private static final int ANSWERS = 1_000_000;
  private static final int WRITTEN_ROWS = 20_000_000;

  private final Bench bench;

  Processes(Bench bench) {
    this.bench = bench;
  }

  static void run(Bench bench) {
    Processes processes = new Processes(bench);
    processes.compare();
    processes.writing();
  }

  /** Ties make few distinct rows, so a fit should cost little more than reading them. */
  static void answers(Bench bench) {
    Processes processes = new Processes(bench);
    String file = processes.writeAnswers().toString();
    runOnce(processes.copula("--version"));
    Timing reading = processes.best(processes.copula("stats", file, "--threads", "1"));
    Pairs pairs = new Pairs(bench, "fit", "stats");
    Figure one =
        pairs.add(
            "gaussian(?)",
            processes.best(
                processes.copula("fit", file, "--model", "gaussian(?)", "--threads", "1")),
            reading,
            1);
    pairs.add(
        "The default ranking",
        processes.best(processes.copula("fit", file, "--threads", "1")),
        reading,
        1);
    pairs.print("Five-point answers", "Seconds for a million pairs, whole processes.");
    bench.report.add(Target.atMost("A fit of five-point answers over their stats", 1.5, one));
  }

  private Path writeAnswers() {
    Sample u = bench.copulas.parse(Subject.main("gaussian").text()).sample(ANSWERS, 1);
    StringBuilder text = new StringBuilder("first,second\n");
    for (int row = 0; row < ANSWERS; row++) {
      text.append(1 + (int) (5 * u.get(row, 0)))
          .append(',')
          .append(1 + (int) (5 * u.get(row, 1)))
          .append('\n');
    }
    try {
      return Files.writeString(bench.scratchFile("answers.csv"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the times of a command in an installed release and in this tree. */
  static List<Timing> beforeAndNow(Bench bench, Path installation, String... arguments) {
    Processes processes = new Processes(bench);
    runOnce(processes.copula("--version"));
    return List.of(
        processes.best(Lists.asList(installation.resolve("bin/copula").toString(), arguments)),
        processes.best(processes.copula(arguments)));
  }

  private void compare() {
    Subject gumbel = Subject.main("gumbel");
    String prices = bench.root.resolve("examples/eustocks.csv").toString();
    runOnce(copula("--version"));
    Pairs pairs = new Pairs(bench, "First", "Second");

    Timing eval = best(copula("eval", gumbel.text(), "--at", "0.3,0.7"));
    Timing java = best(List.of(Worker.java(), "-version"));
    Figure start = pairs.add("eval; java -version", eval, java, Bench.MILLISECOND);

    Timing fit = best(copula("fit", prices, "--returns", "log", "--threads", "1"));
    Timing r =
        bench.isPresent("R")
            ? best(
                List.of(
                    "Rscript",
                    bench.root.resolve("benchmarks/peers/rank_families.R").toString(),
                    prices))
            : Timing.none(Status.ABSENT, "R is absent");
    Figure lead = pairs.add("R's fits of eustocks.csv; fit", r, fit, Bench.MILLISECOND);

    pairs.print("Whole processes", "Milliseconds.");
    bench.report.add(Target.atMost("eval over java -version", 10, start));
    bench.report.add(Target.atLeast("The README's fit: lead over R", 1, lead));
  }

  /** Uniforms cost the same to write whatever their model, and Frank's are the quickest to draw. */
  private void writing() {
    Subject frank = Subject.main("frank");
    double seconds = sample(frank, "csv").exactSeconds() - sample(frank, "npy").exactSeconds();
    Timing text =
        seconds > 0
            ? Timing.measured("difference", seconds, 0)
            : Timing.none(Status.FAILED, "the two commands could not be compared");
    Pairs pairs = new Pairs(bench, "Writing", "Drawing");
    for (Subject subject : List.of(Subject.main("gumbel"), frank)) {
      Job job = Job.of(Task.STREAM, subject, 2, WRITTEN_ROWS);
      pairs.add(job.label(), text, bench.ours(job), WRITTEN_ROWS * Bench.NANOSECOND);
    }
    Map<String, Figure> ratios = pairs.print("CSV", "Nanoseconds per row, both once warm.");
    bench.report.add(Target.atMost("Writing CSV over drawing its rows", 10, ratios));
  }

  /** Without SIMD, so that the drawing costs the same in every run and cancels. */
  private Timing sample(Subject subject, String format) {
    List<String> command = new ArrayList<>(List.of("env", "COPULA_SIMD=off"));
    command.addAll(copula("sample", subject.text(), "-n", Integer.toString(WRITTEN_ROWS)));
    command.addAll(List.of("--seed", "1", "--threads", "1", "--format", format));
    return best(command);
  }

  List<String> copula(String... arguments) {
    return Lists.asList(bench.root.resolve("bin/copula").toString(), arguments);
  }

  Timing best(List<String> command) {
    List<Timing> runs = new ArrayList<>();
    // A failure has no time, so it ends the loop too.
    for (double spent = 0; runs.size() < MOST_RUNS && spent < PATIENCE_SECONDS; ) {
      Timing run = runOnce(command);
      bench.report.explain("A command", "`" + String.join(" ", command) + "`", run);
      runs.add(run);
      spent += run.seconds();
    }
    return Timing.fastest(runs);
  }

  static Timing runOnce(List<String> command) {
    ProcessBuilder builder =
        Child.onOneThread(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    try {
      double start = Clock.chosen().ofCommands();
      Process process = builder.start();
      if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
        Child.stop(process);
        return Timing.capped("process", LIMIT_SECONDS);
      }
      return process.exitValue() == 0
          ? Timing.measured("process", Clock.chosen().ofCommands() - start, 0)
          : Timing.none(Status.FAILED, "exit status " + process.exitValue());
    } catch (IOException e) {
      return Timing.none(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
