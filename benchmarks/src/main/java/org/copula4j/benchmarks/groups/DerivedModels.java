package org.copula4j.benchmarks.groups;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;
import org.copula4j.benchmarks.report.Target;

/** Transformed, nested and typed models. */
final class DerivedModels {
  private static final Subject GUMBEL = Subject.main("gumbel");
  static final Subject OUTER = Subject.ownOnly("outer(frank(2.5), power(1.53))");
  static final Subject BB1 = Subject.of("bb1", "0.7,1.5");
  static final Subject TYPED =
      Subject.ownOnly("archimedean(\"(-log(u))^a\", a=" + GUMBEL.parameters() + ")");
  private static final double PER_ROW = Bench.ROWS * Bench.NANOSECOND;

  /** Valid, but by no theorem, so that the whole search runs. */
  static final ImmutableList<String> SEARCHED =
      ImmutableList.of(
          "distort(gaussian(0.5), power(2))",
          "power_mean(gumbel(2), clayton(2), 0.5, 2)",
          "archimedean(\"(1/u - 1)^a\", a=1.7)");

  private DerivedModels() {}

  static void transforms(Bench bench) {
    Pairs pairs = new Pairs(bench, "Transformed", GUMBEL.text());
    for (int d : new int[] {2, 10}) {
      Job outer = Job.of(Task.LOGLIK, OUTER, d, Bench.ROWS);
      pairs.add(
          outer.label(),
          bench.ours(outer),
          bench.ours(Job.of(Task.LOGLIK, GUMBEL, d, Bench.ROWS)),
          PER_ROW);
    }
    Map<String, Figure> ratios = pairs.print("Transformed log-likelihood", "Nanoseconds per row.");
    bench.report.add(
        Target.atMost("Log-likelihood of outer(frank, power) over Gumbel's", 3, ratios));

    bb1(bench, Task.SAMPLE, "BB1 sampling");
    bb1(bench, Task.LOGLIK, "BB1 log-likelihood");

    List<Job> checks =
        SEARCHED.stream().map(text -> Job.of(Task.CHECK, Subject.ownOnly(text), 2, 1)).toList();
    Map<String, Figure> times =
        milliseconds(bench, checks, "Validity search", "Milliseconds, once warm.");
    bench.report.add(Target.atMost("Bivariate check, in ms", 100, times));
  }

  private static void bb1(Bench bench, Task task, String title) {
    League league = new League(bench, List.of(Job.of(task, BB1, 2, Bench.ROWS)));
    league.print(title, "Nanoseconds per row.", PER_ROW);
    bench.report.add(Target.atLeast(title + ": lead", 1, league.meanLead()));
  }

  /** The roots have a tau near 0.25. */
  static List<Job> nestedJobs() {
    return Stream.of(
            Subject.main("clayton").nestedIn("0.7", 10),
            GUMBEL.nestedIn("1.35", 10),
            Subject.main("frank").nestedIn("2.4", 10),
            Subject.main("joe").nestedIn("1.6", 10))
        .map(subject -> Job.of(Task.SAMPLE, subject, 10, Bench.ROWS))
        .toList();
  }

  static void nested(Bench bench) {
    League league = new League(bench, nestedJobs());
    league.print("Nested sampling", "Nanoseconds per row of two groups of five.", PER_ROW);
    bench.report.add(Target.atLeast("Nested sampling: lead in every case", 3, league.leads()));
  }

  static void typed(Bench bench) {

    Pairs pairs = new Pairs(bench, "Typed", GUMBEL.text());
    List<Job> starts = new ArrayList<>();
    for (int d : new int[] {2, 10}) {
      Job job = Job.of(Task.SAMPLE, TYPED, d, Bench.ROWS);
      Timing timing = bench.ours(job);
      if (timing.status() == Timing.Status.MEASURED) {
        bench.report.note(
            "At d = " + d + " the typed generator's sampler is " + timing.note() + ".");
      }
      pairs.add(
          job.label(), timing, bench.ours(Job.of(Task.SAMPLE, GUMBEL, d, Bench.ROWS)), PER_ROW);
      starts.add(Job.of(Task.FIRST_ROW, TYPED, d, 1));
    }
    Map<String, Figure> ratios =
        pairs.print("Sampling from phi alone", "Nanoseconds per row, once any table is built.");
    bench.report.add(Target.atMost("Sampling from phi alone over Gumbel's", 5, ratios));
    Map<String, Figure> times =
        milliseconds(
            bench,
            starts,
            "First row from phi alone",
            "Milliseconds in a warm JVM to parse, check, build any table and draw one row.");
    bench.report.add(Target.atMost("First row from phi alone, in ms", 1000, times));
  }

  private static Map<String, Figure> milliseconds(
      Bench bench, List<Job> jobs, String title, String caption) {
    MarkdownTable table = new MarkdownTable("Case", "Time");
    Map<String, Figure> times = new LinkedHashMap<>();
    for (Job job : jobs) {
      Timing timing = bench.ours(job);
      table.add(job.label(), Report.cell(timing, Bench.MILLISECOND));
      times.put(job.label(), Figure.of(timing, Bench.MILLISECOND));
    }
    bench.report.section(title, caption, table);
    return times;
  }
}
