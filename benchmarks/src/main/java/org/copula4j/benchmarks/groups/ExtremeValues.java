package org.copula4j.benchmarks.groups;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.report.Target;

/** Sampling, log-likelihood and fitting of the extreme-value pairs, and of Plackett's. */
final class ExtremeValues {
  private static final double LEAD = 10;

  /** As for the main families, Kendall's tau is near 0.5 and no number is whole. */
  private static final ImmutableList<Subject> FAMILIES =
      ImmutableList.of(
          Subject.of("tawn", "0.65,0.9,3.6"),
          Subject.of("galambos", "1.3"),
          Subject.of("husler_reiss", "1.8"),
          Subject.of("t_ev", "0.9,4.3"),
          Subject.of("plackett", "11.4"));

  /** It has no likelihood. */
  private static final Subject SINGULAR = Subject.of("marshall_olkin", "0.6,0.75");

  private ExtremeValues() {}

  static void run(Bench bench) {
    double perRow = Bench.ROWS * Bench.NANOSECOND;
    List<Subject> all = Stream.concat(FAMILIES.stream(), Stream.of(SINGULAR)).toList();
    report(bench, "sampling", jobs(Task.SAMPLE, all, Bench.ROWS), "Nanoseconds per row.", perRow);
    report(
        bench,
        "log-likelihood",
        jobs(Task.LOGLIK, FAMILIES, Bench.ROWS),
        "Nanoseconds per row.",
        perRow);
    report(
        bench,
        "fit",
        jobs(Task.FIT, FAMILIES, MainFamilies.FITTED_ROWS),
        "Milliseconds for 10,000 rows.",
        Bench.MILLISECOND);
  }

  private static List<Job> jobs(Task task, List<Subject> subjects, int rows) {
    return subjects.stream().map(subject -> Job.of(task, subject, 2, rows)).toList();
  }

  private static void report(
      Bench bench, String work, List<Job> jobs, String caption, double unit) {
    String title = "Extreme values, " + work;
    League league = new League(bench, jobs);
    league.print(title, caption, unit);
    bench.report.add(Target.atLeast(title + ": lead in every case", LEAD, league.leads()));
  }
}
