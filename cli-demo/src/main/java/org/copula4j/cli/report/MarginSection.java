package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.MarginLabel;
import org.copula4j.cli.plot.QuantilePanels;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.tables.Table;

/**
 * The margins of the first columns, with their QQ plots. One that cannot be fitted costs only
 * itself.
 */
public final class MarginSection {
  private static final int MOST_COLUMNS = 12;

  private final List<String> names = new ArrayList<>();
  private final List<MarginFit> fits = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final int columns;
  private final boolean asked;

  /**
   * Fits the margins to all usable rows.
   *
   * @param estimators one for each column, one for all, or none for no section
   * @param asked whether the user named them, so that their warnings belong at the top of the page
   */
  public MarginSection(
      Table table, PseudoObservations data, List<MarginEstimator> estimators, boolean asked) {
    this.columns = estimators.isEmpty() ? 0 : data.dimension();
    this.asked = asked;
    for (int j = 0; j < Math.min(MOST_COLUMNS, columns); j++) {
      String place = "in column '" + data.names().get(j) + "', ";
      try {
        MarginFit fit = estimators.get(j % estimators.size()).fit(table.columns()[j], data, j);
        fit.warnings().forEach(warning -> warnings.add(place + warning));
        names.add(data.names().get(j));
        fits.add(fit);
      } catch (CopulaException e) {
        warnings.add(place + e.getMessage());
      }
    }
  }

  /**
   * Returns the warnings for the top of the page. The copula does not depend on a margin that
   * nobody asked for.
   */
  List<String> warnings() {
    return asked ? warnings : List.of();
  }

  void writeTo(Html html) {
    if (columns == 0) {
      return;
    }
    html.element("h2 id=\"margins\"", "Margins");
    html.element(
        "p",
        (columns > MOST_COLUMNS
                ? "The laws of the first " + MOST_COLUMNS + " of the " + columns + " columns"
                : "The law of each column")
            + (asked ? "" : ", as --margin auto chooses it")
            + ". The copula does not depend on them.");
    html.table(
        List.of("Column", "Margin", "p-value"),
        2,
        IntStream.range(0, fits.size())
            .mapToObj(
                k ->
                    List.of(
                        names.get(k),
                        MarginLabel.of(fits.get(k).margin()),
                        MarginLabel.pValue(fits.get(k))))
            .toList());
    html.notes(warnings.stream().map(warning -> "I" + warning.substring(1) + ".").toList());
    List<Integer> numeric =
        IntStream.range(0, fits.size())
            .filter(k -> fits.get(k).margin().labels().isEmpty())
            .boxed()
            .toList();
    if (!numeric.isEmpty()) {
      html.figure(
          () ->
              QuantilePanels.of(
                  numeric.stream().map(names::get).toList(),
                  numeric.stream().map(fits::get).toList()),
          "QQ plots: the data's quantiles against the margin's. Where it fits, the dots stay mostly inside the band. Dots above the line at the right are a heavier tail than the margin has.");
    }
  }
}
