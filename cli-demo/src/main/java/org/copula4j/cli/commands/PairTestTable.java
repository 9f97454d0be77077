package org.copula4j.cli.commands;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.cli.output.Footnotes;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.gof.Hypothesis;
import org.copula4j.engine.gof.PairTest;

/** The tests of every pair of columns, as text and as JSON. */
record PairTestTable(List<PairTest> tests, List<String> names) {
  List<JsonObject> json() {
    return tests.stream()
        .map(
            test ->
                new JsonObject()
                    .put("columns", columns(test))
                    .put("hypothesis", test.hypothesis().toString())
                    .put("n", test.rows())
                    .put(
                        "statistic",
                        test.statistic().isPresent() ? test.statistic().getAsDouble() : null)
                    .put("p_value", test.pValue().isPresent() ? test.pValue().getAsDouble() : null)
                    .put("no_p_value_because", test.whyNoPValue().orElse(null)))
        .toList();
  }

  String text() {
    TextTable table =
        TextTable.of(
            Stream.concat(
                    Stream.of("p-value of"),
                    Arrays.stream(Hypothesis.values()).map(h -> h.toString().replace('_', ' ')))
                .toList());
    Footnotes notes = new Footnotes();
    List<List<PairTest>> pairs = Lists.partition(tests, Hypothesis.values().length);
    for (List<PairTest> pair : pairs) {
      table.row(
          Stream.concat(
                  Stream.of(String.join(", ", columns(pair.get(0)))),
                  pair.stream().map(test -> cell(test, notes)))
              .toList());
    }
    String legend =
        "A small p-value says that the pair's copula lacks the property."
            + (pairs.size() > 1
                ? " Each is for one pair: of those that have it, 1 in 20 falls below 0.05."
                : "");
    return table
        + "\n"
        + Stream.concat(Stream.of(legend), notes.lines().stream())
            .map(TextTable::paragraph)
            .collect(Collectors.joining());
  }

  private List<String> columns(PairTest test) {
    return test.columns().stream().map(names::get).toList();
  }

  private static String cell(PairTest test, Footnotes notes) {
    return test.whyNoPValue()
        .map(why -> "-" + notes.marks(List.of(why)))
        .orElseGet(() -> pValue(test.pValue().orElseThrow()));
  }

  /** A limiting law says nothing of further digits. */
  static String pValue(double p) {
    return p < 1e-4 ? "<0.0001" : NumberText.fixed(p, 4);
  }
}
