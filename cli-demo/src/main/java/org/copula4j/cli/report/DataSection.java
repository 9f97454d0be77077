package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.plot.Plots;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.tables.Table;

/** What was read, what was left out, and how the columns depend on each other. */
record DataSection(Analysis analysis) {
  private static final int COLUMNS_IN_VIEW = 10;

  void writeTo(Html html) {
    html.element("h2 id=\"data\"", "Data");
    html.notes(notes());
    html.table(
        List.of("Column", "Values", "Missing", "Censored", "Tied pairs", "Least", "Greatest"),
        1,
        IntStream.range(0, analysis.all().dimension()).mapToObj(this::summary).toList(),
        COLUMNS_IN_VIEW,
        "columns");
    double[][] tau = analysis.tau();
    if (tau.length > 2) {
      html.figure(
          () -> Plots.tau(analysis.all().names().subList(0, tau.length), tau),
          "Kendall's tau-b of the data.");
    } else if (!Double.isNaN(tau[0][1])) {
      html.element("p", "Kendall's tau-b of the data is " + NumberText.fixed(tau[0][1], 3) + ".");
    }
  }

  private List<String> summary(int column) {
    Table table = analysis.table();
    PseudoObservations all = analysis.all();
    DoubleSummaryStatistics values =
        Arrays.stream(table.columns()[column]).filter(Double::isFinite).summaryStatistics();
    long censored =
        all.isCensored()
            ? IntStream.range(0, all.size())
                .mapToObj(row -> all.kind(row, column))
                .filter(kind -> kind == ValueKind.LEFT_CENSORED || kind == ValueKind.RIGHT_CENSORED)
                .count()
            : 0;
    return List.of(
        table.names().get(column),
        Thinning.count(values.getCount()),
        Thinning.count(table.size() - values.getCount()),
        Thinning.count(censored),
        NumberText.fixed(100 * all.tiedShare(column), 1) + "%",
        shown(column, values.getMin()),
        shown(column, values.getMax()));
  }

  private String shown(int column, double value) {
    List<String> labels = analysis.table().labels(column);
    return labels.isEmpty() ? NumberText.significant(value, 4) : labels.get((int) value);
  }

  private List<String> notes() {
    PseudoObservations all = analysis.all();
    List<String> notes = new ArrayList<>(analysis.table().notes());
    String rows = Thinning.count(analysis.table().size());
    long gapped =
        all.isComplete()
            ? 0
            : IntStream.range(0, all.size())
                .filter(
                    i ->
                        IntStream.range(0, all.dimension())
                            .anyMatch(j -> all.kind(i, j) == ValueKind.MISSING))
                .count();
    if (all.dropped() > 0) {
      notes.add(
          "Dropped " + Thinning.count(all.dropped()) + " of " + rows + " rows for missing values.");
    }
    if (gapped > 0) {
      notes.add(
          "Kept "
              + Thinning.count(gapped)
              + " rows with gaps, which count by the values that they have.");
    } else if (all.dropped() == 0) {
      notes.add("All " + rows + " rows are complete.");
    }
    if (all.isWeighted()) {
      notes.add(
          "By their weights, the "
              + Thinning.count(all.size())
              + " rows that this table counts stand for "
              + Thinning.count(all)
              + ".");
    }
    notes.add(
        all.isRanked()
            ? "Each column was replaced by its ranks, so the margins play no part."
            : "The values were taken to be on the unit scale, and were not ranked.");
    if (!analysis.data().equals(all)) {
      notes.add(
          "Thinned: Kendall's tau, the fits and the plots use a random "
              + Thinning.count(analysis.data())
              + " of the "
              + Thinning.count(all)
              + " usable rows. --max-rows takes more.");
    }
    if (all.dimension() > Analysis.MOST_COLUMNS) {
      notes.add(
          "The fits use all "
              + all.dimension()
              + " columns; the tests and the plots keep to the first "
              + Analysis.MOST_COLUMNS
              + ".");
    }
    return notes;
  }
}
