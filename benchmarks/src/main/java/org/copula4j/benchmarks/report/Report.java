package org.copula4j.benchmarks.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Target.Verdict;

/** Prints the results in Markdown as they come, and the targets at the end. */
public final class Report {
  private final PrintWriter out;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Target> targets = new ArrayList<>();

  public Report(PrintWriter out) {
    this.out = out;
  }

  /** Prints a table, and below it the notes taken since the last one. */
  public void section(String title, String caption, MarkdownTable table) {
    out.print("## " + title + "\n\n" + caption + "\n\n" + table + "\n");
    notes.forEach(note -> out.print("- " + note + "\n"));
    out.print(notes.isEmpty() ? "" : "\n");
    out.flush();
    notes.clear();
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Notes why someone has no time for a case, if so. */
  public void explain(String who, String label, Timing timing) {
    switch (timing.status()) {
      case UNSUPPORTED -> note(who + ", unsupported: " + timing.note());
      case FAILED -> note(who + " failed on " + label + ": " + timing.note());
      case DIFFERS -> note(who + " differs on " + label + ": " + timing.note());
      case CAPPED -> note(who + " was cut short on " + label + ": " + timing.note());
      case MEASURED, ABSENT -> {}
    }
  }

  /** Returns a time in units of so many seconds, or the word for why there is none. */
  public static Object cell(Timing timing, double unit) {
    Figure time = Figure.of(timing, unit);
    return time.isMeasured() ? time : timing.status().name().toLowerCase(Locale.ROOT);
  }

  public void add(Target target) {
    targets.add(target);
  }

  public void summarize() {
    MarkdownTable table = new MarkdownTable("Target", "Required", "Worst case", "Verdict");
    for (Target target : targets) {
      Verdict verdict = target.verdict();
      String word = verdict.name().toLowerCase(Locale.ROOT);
      table.add(
          target.claim(),
          target.requirement(),
          target.worst(),
          verdict == Verdict.MISSED ? "**" + word + "**" : word);
      if (verdict != Verdict.HOLDS
          && target.worst().isMeasured()
          && !target.cases(verdict).isEmpty()) {
        note(target.claim() + " is " + word + " at: " + String.join("; ", target.cases(verdict)));
      }
    }
    long held = targets.stream().filter(target -> target.verdict() == Verdict.HOLDS).count();
    section(
        "Targets", held + " of " + targets.size() + " hold, against the peers that ran.", table);
  }
}
