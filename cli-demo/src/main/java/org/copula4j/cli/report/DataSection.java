package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.plot.Plots;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.tables.Table;

/** What was read, what was left out, and how the columns depend on each other. */
record DataSection(Analysis analysis) {
  private static final int COLUMNS_IN_VIEW = 10;

  void writeTo(Html html) {
    html.element("h2 id=\"data\"", "Data");
    html.notes(notes());
    Table table = analysis.table();
    List<List<String>> rows = new ArrayList<>();
    for (int j = 0; j < table.names().size(); j++) {
      DoubleSummaryStatistics values =
          Arrays.stream(table.columns()[j]).filter(Double::isFinite).summaryStatistics();
      rows.add(
          List.of(
              table.names().get(j),
              Thinning.count(values.getCount()),
              Thinning.count(table.size() - values.getCount()),
              NumberText.significant(values.getMin(), 4),
              NumberText.significant(values.getMax(), 4)));
    }
    html.table(
        List.of("Column", "Values", "Missing", "Least", "Greatest"),
        1,
        rows,
        COLUMNS_IN_VIEW,
        "columns");
    double[][] tau = analysis.tau();
    if (tau.length == 2) {
      html.element("p", "Kendall's tau of the data is " + NumberText.fixed(tau[0][1], 3) + ".");
    } else {
      html.figure(
          () -> Plots.tau(analysis.all().names().subList(0, tau.length), tau),
          "Kendall's tau-b of the data.");
    }
  }

  private List<String> notes() {
    PseudoObservations all = analysis.all();
    List<String> notes = new ArrayList<>(analysis.table().notes());
    String rows = Thinning.count(analysis.table().size());
    notes.add(
        all.dropped() == 0
            ? "All " + rows + " rows are complete."
            : "Dropped "
                + Thinning.count(all.dropped())
                + " of "
                + rows
                + " rows for missing values.");
    notes.add(
        all.isRanked()
            ? "Each column was replaced by its ranks over n + 1, so the margins play no part."
            : "The values were taken to be on the unit scale, and were not ranked.");
    if (analysis.data().size() < all.size()) {
      notes.add(
          "Thinned: Kendall's tau, the fits and the plots use a random "
              + Thinning.count(analysis.data().size())
              + " of the "
              + Thinning.count(all.size())
              + " complete rows. --max-rows takes more.");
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
