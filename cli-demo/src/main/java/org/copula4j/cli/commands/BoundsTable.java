package org.copula4j.cli.commands;

import java.util.List;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.aggregation.VarBounds;

/** Prints the bounds of the value at risk over all copulas. */
final class BoundsTable {
  private static final int DIGITS = 6;

  private BoundsTable() {}

  static JsonObject addTo(JsonObject object, VarBounds bounds) {
    return object
        .put("var_best", bounds.best().value())
        .put("var_best_range", List.of(bounds.best().lower(), bounds.best().upper()))
        .put("var_comonotone", bounds.comonotone())
        .put("var_worst", bounds.worst().value())
        .put("var_worst_range", List.of(bounds.worst().lower(), bounds.worst().upper()));
  }

  static String text(List<VarBounds> levels) {
    TextTable table =
        TextTable.of("level", "best VaR", "lies in", "comonotone", "worst VaR", "lies in");
    for (VarBounds bounds : levels) {
      table.row(
          NumberText.exact(bounds.level()),
          shown(bounds.best().value()),
          range(bounds.best()),
          shown(bounds.comonotone()),
          shown(bounds.worst().value()),
          range(bounds.worst()));
    }
    return levels.isEmpty() ? "" : "\nOver all copulas with these margins:\n" + table;
  }

  private static String range(VarBounds.Extreme extreme) {
    return shown(extreme.lower()) + " to " + shown(extreme.upper());
  }

  private static String shown(double value) {
    return NumberText.significant(value, DIGITS);
  }
}
