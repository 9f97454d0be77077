package org.copula4j.benchmarks.groups;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.copula4j.benchmarks.protocol.Child;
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
  private static final int WRITTEN_ROWS = 20_000_000;

  private final Bench bench;

  private Processes(Bench bench) {
    this.bench = bench;
  }

  static void run(Bench bench) {
    new Processes(bench).compare();
  }

  private void compare() {
    Subject gumbel = Subject.main("gumbel");
    String prices = bench.root.resolve("examples/eustocks.csv").toString();
    String rows = Integer.toString(WRITTEN_ROWS);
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

    Function<String, Timing> sample =
        format ->
            best(
                copula(
                    "sample",
                    gumbel.text(),
                    "-n",
                    rows,
                    "--seed",
                    "1",
                    "--threads",
                    "1",
                    "--format",
                    format));
    Timing csv = sample.apply("csv");
    Figure writing =
        pairs.add("sample as CSV; as .npy", csv, sample.apply("npy"), Bench.MILLISECOND);
    Timing warm = bench.ours(Job.of(Task.STREAM, gumbel, 2, WRITTEN_ROWS));
    pairs.add("sample as CSV; drawing in a warm JVM", csv, warm, Bench.MILLISECOND);

    pairs.print(
        "Whole processes",
        "Milliseconds. The samples are 20 million pairs from " + gumbel.text() + ".");
    bench.report.add(Target.atMost("eval over java -version", 10, start));
    bench.report.add(Target.atLeast("The README's fit: lead over R", 1, lead));
    bench.report.add(Target.atMost("sample as CSV over .npy", 10, writing));
  }

  private List<String> copula(String... arguments) {
    return Lists.asList(bench.root.resolve("bin/copula").toString(), arguments);
  }

  private Timing best(List<String> command) {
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

  private static Timing runOnce(List<String> command) {
    ProcessBuilder builder =
        Child.onOneThread(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
        Child.stop(process);
        return Timing.capped("process", LIMIT_SECONDS);
      }
      return process.exitValue() == 0
          ? Timing.measured("process", (System.nanoTime() - start) / 1e9, 0)
          : Timing.none(Status.FAILED, "exit status " + process.exitValue());
    } catch (IOException e) {
      return Timing.none(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
