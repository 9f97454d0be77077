package org.copula4j.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.Footnotes;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.VuongTest;

/** Vuong's test of the best fit against each other one, as text and as JSON. */
final class VuongTable {
  private final Fit best;
  private final Map<Fit, VuongTest> tests = new LinkedHashMap<>();
  private final Map<Fit, String> failures = new LinkedHashMap<>();
  private final List<Fit> rivals;

  /** Takes the fits with the best first. */
  VuongTable(List<Fit> fits) {
    best = fits.get(0);
    rivals = fits.subList(1, fits.size());
    for (Fit rival : rivals) {
      try {
        tests.put(rival, VuongTest.of(best, rival));
      } catch (CopulaException e) {
        failures.put(rival, String.valueOf(e.getMessage()));
      }
    }
  }

  List<JsonObject> json() {
    return rivals.stream().map(this::json).toList();
  }

  private JsonObject json(Fit rival) {
    JsonObject object =
        new JsonObject()
            .put("best", best.estimator().toString())
            .put("rival", rival.estimator().toString());
    VuongTest test = tests.get(rival);
    return test == null
        ? object.put("no_p_value_because", failures.get(rival))
        : object
            .put("difference", test.difference())
            .put("std_error", test.standardError())
            .put("statistic", test.statistic())
            .put("p_value", test.pValue())
            .put("warnings", test.warnings());
  }

  String text() {
    if (rivals.isEmpty()) {
      return "\nVuong's test has no other fit to compare the best with.\n";
    }
    TextTable table =
        TextTable.of("Vuong's test against", "difference", "std error", "z", "p-value");
    Footnotes notes = new Footnotes();
    for (Fit rival : rivals) {
      String label = ModelLabel.of(rival.estimator().toString());
      VuongTest test = tests.get(rival);
      if (test == null) {
        table.row(
            label + notes.marks(Stream.ofNullable(failures.get(rival)).toList()),
            "-",
            "-",
            "-",
            "-");
      } else {
        table.row(
            label + notes.marks(test.warnings()),
            NumberText.fixed(test.difference(), 2),
            NumberText.fixed(test.standardError(), 2),
            NumberText.fixed(test.statistic(), 2),
            PairTestTable.pValue(test.pValue()));
      }
    }
    String legend =
        "The difference is half the gap in AIC. A small p-value says that "
            + ModelLabel.of(best.estimator().toString())
            + " is closer to the truth, not that it fits.";
    return "\n"
        + table.wrapped()
        + "\n"
        + Stream.concat(Stream.of(legend), notes.lines().stream())
            .map(TextTable::paragraph)
            .collect(Collectors.joining());
  }
}
