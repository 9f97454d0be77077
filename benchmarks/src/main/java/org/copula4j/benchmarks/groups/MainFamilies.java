package org.copula4j.benchmarks.groups;

import java.util.LinkedHashMap;
import java.util.Map;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Contest;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;
import org.copula4j.benchmarks.report.Target;

/** Sampling, log-likelihood and fitting of the six main families. */
final class MainFamilies {
  static final int FITTED_ROWS = 10_000;

  private MainFamilies() {}

  static void sampling(Bench bench) {
    League league = perRow(bench, Task.SAMPLE, "Sampling", 4, 10);
    Map<String, Figure> scalarLeads = besideFloor(bench, league, "Sampling");
    bench.report.add(Target.atLeast("Sampling without SIMD: lead in every case", 1, scalarLeads));
  }

  static void logLikelihood(Bench bench) {
    besideFloor(bench, perRow(bench, Task.LOGLIK, "Log-likelihood", 2, 5), "Log-likelihood");
  }

  static void fit(Bench bench) {
    League league = new League(bench, League.mainCases(Task.FIT, FITTED_ROWS));
    league.print(
        "Fit", "Milliseconds for 10,000 rows, by maximum pseudo-likelihood.", Bench.MILLISECOND);
    addLeads(bench, league, "Fit", 3, 6);
  }

  private static League perRow(Bench bench, Task task, String work, double each, double mean) {
    League league = new League(bench, League.mainCases(task, Bench.ROWS));
    league.print(work, "Nanoseconds per row.", Bench.ROWS * Bench.NANOSECOND);
    addLeads(bench, league, work, each, mean);
    return league;
  }

  private static void addLeads(Bench bench, League league, String work, double each, double mean) {
    bench.report.add(Target.atLeast(work + ": lead in every case", each, league.leads()));
    bench.report.add(
        Target.atLeast(work + ": geometric mean of the leads", mean, league.meanLead()));
  }

  /** Prints each case beside its scalar twin and its floor, and returns the twins' leads. */
  private static Map<String, Figure> besideFloor(Bench bench, League league, String work) {
    double unit = Bench.ROWS * Bench.NANOSECOND;
    MarkdownTable table =
        new MarkdownTable(
            "Case",
            "SIMD",
            "Scalar",
            "SIMD gain",
            "Scalar lead",
            "Floor",
            "SIMD / floor",
            "Calls per row");
    Map<String, Figure> gains = new LinkedHashMap<>();
    Map<String, Figure> scalarLeads = new LinkedHashMap<>();
    for (Contest contest : league.contests()) {
      Job job = contest.job();
      Timing scalar = bench.scalar(job);
      Figure simd = Figure.of(contest.ours(), unit);
      Map<String, Integer> counts = simd.isMeasured() ? bench.floor().counts(job) : Map.of();
      Figure floor = simd.isMeasured() ? bench.floor().of(counts) : simd;
      Figure gain = Figure.ratio(scalar, contest.ours());
      Figure lead = Figure.ratio(contest.fastestPeer(), scalar);
      gains.put(job.label(), gain);
      scalarLeads.put(job.label(), lead);
      table.add(
          job.label(),
          simd,
          Report.cell(scalar, unit),
          gain,
          lead,
          floor,
          Figure.of(simd.value() / floor.value()),
          Floor.describe(counts));
    }
    bench.report.section(work + ": scalar twin and floor", "Nanoseconds per row.", table);
    bench.report.add(Target.atLeast(work + ": SIMD gain in every case", 1.5, gains));
    return scalarLeads;
  }
}
