package org.copula4j.benchmarks.groups;

import java.util.LinkedHashMap;
import java.util.Map;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;

/** A table that sets cases of copula4j against baselines of its own. */
final class Pairs {
  private final Bench bench;
  private final MarkdownTable table;
  private final Map<String, Figure> ratios = new LinkedHashMap<>();

  /** Takes the headings of the two times; the ratio is the first over the second. */
  Pairs(Bench bench, String first, String second) {
    this.bench = bench;
    this.table = new MarkdownTable("Case", first, second, "Ratio");
  }

  /** Adds a row whose times are in units of so many seconds, and returns its ratio. */
  Figure add(String label, Timing first, Timing second, double unit) {
    Figure ratio = Figure.ratio(first, second);
    table.add(label, Report.cell(first, unit), Report.cell(second, unit), ratio);
    ratios.put(label, ratio);
    return ratio;
  }

  /** Prints the table, and returns the ratios by case. */
  Map<String, Figure> print(String title, String caption) {
    bench.report.section(title, caption, table);
    return ratios;
  }
}
