package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.tables.Table;

/** What was read, what was left out, and how the columns depend on each other. */
record DataSection(Analysis analysis) {
  void writeTo(Html html) {
    html.element("h2 id=\"data\"", "Data");
    html.notes(notes());
    Table table = analysis.table();
    List<List<String>> rows = new ArrayList<>();
    for (int j = 0; j < analysis.tau().length; j++) {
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
    html.table(List.of("Column", "Values", "Missing", "Least", "Greatest"), 1, rows);
    html.element("h3", "Kendall's tau");
    tau(html);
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
              + " columns; these tables, the tests and the plots keep to the first "
              + Analysis.MOST_COLUMNS
              + ".");
    }
    return notes;
  }

  private void tau(Html html) {
    double[][] tau = analysis.tau();
    List<String> names = analysis.all().names().subList(0, tau.length);
    html.markup(
        "<div class=\"scroll\"><table class=\"matrix"
            + (tau.length > 10 ? " dense" : "")
            + "\">\n<tr><td></td>");
    names.forEach(name -> html.element("th", name));
    for (int i = 0; i < tau.length; i++) {
      html.markup("</tr>\n<tr>").element("th class=\"words\"", names.get(i));
      for (int j = 0; j < tau.length; j++) {
        String hue = tau[i][j] < 0 ? "213,94,0," : "0,114,178,";
        String shade = NumberText.fixed(0.6 * Math.abs(tau[i][j]), 2);
        html.element(
            i == j ? "td" : "td style=\"background:rgba(" + hue + shade + ")\"",
            i == j ? "" : NumberText.fixed(tau[i][j], tau.length > 10 ? 2 : 3));
      }
    }
    html.markup("</tr>\n</table></div>\n");
  }
}
