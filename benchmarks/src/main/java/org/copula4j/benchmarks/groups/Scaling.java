package org.copula4j.benchmarks.groups;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;
import org.copula4j.benchmarks.report.Target;

/** How the cost grows with the dimension and the rows, and falls with the threads. */
final class Scaling {
  private static final Subject GUMBEL = Subject.main("gumbel");

  /** Whole blocks of rows at every dimension. */
  private static final int VALUES = 512_000;

  private static final int FEWER_ROWS = 50_000;
  private static final int SHARED_ROWS = 1 << 20;

  private Scaling() {}

  static void dimension(Bench bench) {
    Map<String, IntFunction<Subject>> models = new LinkedHashMap<>();
    Subject.MAIN_FAMILIES.forEach(subject -> models.put(subject.text(), d -> subject));
    models.put("nested-gumbel, two groups", d -> GUMBEL.nestedIn("1.35", d));
    MarkdownTable table = new MarkdownTable("Model", "d = 10", "d = 100", "d = 1,000", "Growth");
    Map<String, Figure> growths = new LinkedHashMap<>();
    models.forEach(
        (name, model) -> {
          List<Timing> timings =
              Stream.of(10, 100, 1000)
                  .map(d -> bench.ours(Job.of(Task.SAMPLE, model.apply(d), d, VALUES / d)))
                  .toList();
          Figure growth = Figure.ratio(timings.get(2), timings.get(0));
          growths.put(name, growth);
          table.add(
              name,
              timings.stream().map(t -> Report.cell(t, VALUES * Bench.NANOSECOND)).toList(),
              growth);
        });
    bench.report.section(
        "Dimension", "Nanoseconds per sampled value; constant if the cost is linear in d.", table);
    bench.report.add(Target.atMost("Cost per sampled value, d = 1,000 over d = 10", 2, growths));
  }

  static void rows(Bench bench) {
    Pairs pairs = new Pairs(bench, "500,000 rows", "50,000 rows");
    BiConsumer<String, Task> add =
        (name, task) ->
            pairs.add(
                name,
                bench.ours(Job.of(task, GUMBEL, 2, 10 * FEWER_ROWS)),
                bench.ours(Job.of(task, GUMBEL, 2, FEWER_ROWS)),
                Bench.MILLISECOND);
    add.accept("fit", Task.RANK_AND_FIT);
    add.accept("stats", Task.STATS);
    Map<String, Figure> ratios =
        pairs.print("Rows", "Milliseconds for pairs from " + GUMBEL.text() + ", ranking included.");
    bench.report.add(Target.atMost("Time for ten times the rows", 13, ratios));
  }

  static void threads(Bench bench) {
    Pairs pairs = new Pairs(bench, "One thread", "Two threads");
    for (int d : new int[] {2, 10}) {
      for (Task task : List.of(Task.STREAM, Task.LOGLIK)) {
        Job job = Job.of(task, GUMBEL, d, SHARED_ROWS);
        pairs.add(
            (task == Task.STREAM ? "sampling " : "log-likelihood of ") + job.label(),
            bench.ours(job),
            bench.ours(job.onThreads(2)),
            SHARED_ROWS * Bench.NANOSECOND);
      }
    }
    bench.report.add(
        Target.atLeast(
            "Gain from a second thread", 1.7, pairs.print("Threads", "Nanoseconds per row.")));
  }
}
