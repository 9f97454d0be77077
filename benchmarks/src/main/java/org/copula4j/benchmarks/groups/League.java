package org.copula4j.benchmarks.groups;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.report.Contest;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;

/** Jobs that copula4j and the peers all attempt, and their table. */
final class League {
  private final Bench bench;
  private final List<Contest> contests;

  League(Bench bench, List<Job> jobs) {
    this.bench = bench;
    this.contests = jobs.stream().map(bench::contest).toList();
  }

  /** Returns the six main families at d = 2 and 10. */
  static List<Job> mainCases(Task task, int rows) {
    return Stream.of(2, 10)
        .flatMap(d -> Subject.MAIN_FAMILIES.stream().map(subject -> Job.of(task, subject, d, rows)))
        .toList();
  }

  List<Contest> contests() {
    return contests;
  }

  Map<String, Figure> leads() {
    Map<String, Figure> leads = new LinkedHashMap<>();
    contests.forEach(contest -> leads.put(contest.job().label(), contest.lead()));
    return leads;
  }

  Figure meanLead() {
    return Figure.geometricMean(contests.stream().map(Contest::lead).toList());
  }

  /** Prints the times in units of so many seconds. */
  void print(String title, String caption, double unit) {
    List<String> names = bench.peerNames();
    MarkdownTable table =
        new MarkdownTable("Case", "copula4j", names, "Fastest peer's route", "Lead");
    for (Contest contest : contests) {
      table.add(
          contest.job().label(),
          Report.cell(contest.ours(), unit),
          contest.bestRoutes().stream().map(route -> Report.cell(route, unit)).toList(),
          Double.isNaN(contest.fastestPeer().seconds()) ? "" : contest.fastestPeer().note(),
          contest.lead());
    }
    if (contests.size() > 1) {
      table.add("Geometric mean", Collections.nCopies(names.size() + 2, ""), meanLead());
    }
    bench.report.section(
        title, caption + " The lead is the fastest peer's time over copula4j's.", table);
  }
}
