package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.JsonWriter;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;

/** The measures of the first two variables, over all the values of {@code describe --for}. */
final class MeasureTable {
  /** The measures by their names in the output. */
  static final Map<String, Measure> MEASURES = measuresByName();

  private static final int MOST_MODELS = 10_000;

  private final String template;
  private final Map<String, List<String>> loops;
  private final List<String> names;
  private final List<Cell> cells = new ArrayList<>();

  /** One choice of values; a measure is absent if the model is refused or it is not determined. */
  private record Cell(List<String> values, String model, Map<String, Double> measures) {}

  private MeasureTable(String template, Map<String, List<String>> loops, List<String> names) {
    this.template = template;
    this.loops = loops;
    this.names = names.isEmpty() ? List.of("tau", "rho") : names;
  }

  static MeasureTable of(String template, List<String> options, List<String> names) {
    Map<String, List<String>> loops = new LinkedHashMap<>();
    long count = 1;
    for (String option : options) {
      String[] parts = option.split("=", 2);
      String name = parts[0].strip();
      if (parts.length < 2 || loops.containsKey(name)) {
        throw new CopulaException(
            "--for " + option + " needs a new name and values, as in --for theta=1,2,4");
      } else if (!template.contains("{" + name + "}")) {
        throw new CopulaException(
            "--for "
                + name
                + " has no effect; write {"
                + name
                + "} in the model where its values go");
      }
      List<String> values = Arrays.stream(parts[1].split(",", -1)).map(String::strip).toList();
      loops.put(name, values);
      count *= values.size();
      if (count > MOST_MODELS) {
        throw new CopulaException(
            "--for is limited to " + MOST_MODELS + " models; give fewer values");
      }
    }
    return new MeasureTable(template, loops, names);
  }

  private static Map<String, Measure> measuresByName() {
    Map<String, Measure> measures = new LinkedHashMap<>();
    measures.put("tau", Measure.KENDALL_TAU);
    measures.put("rho", Measure.SPEARMAN_RHO);
    measures.put("lambda_lower", Measure.LOWER_TAIL);
    measures.put("lambda_upper", Measure.UPPER_TAIL);
    measures.put("chi_bar_lower", Measure.WEAK_LOWER_TAIL);
    measures.put("chi_bar_upper", Measure.WEAK_UPPER_TAIL);
    return Collections.unmodifiableMap(measures);
  }

  /** Computes the cells. A refused model leaves a gap and a note, unless all are refused. */
  void fill(Function<String, Copula> build, Consumer<String> notes) {
    List<CopulaException> refusals = new ArrayList<>();
    for (List<String> values : choices()) {
      String text = template;
      Iterator<String> value = values.iterator();
      for (String name : loops.keySet()) {
        text = text.replace("{" + name + "}", value.next());
      }
      Map<String, Double> measures = new HashMap<>();
      try {
        Copula copula = build.apply(text);
        text = copula.toString();
        for (String name : names) {
          try {
            measures.put(name, copula.measure(Objects.requireNonNull(MEASURES.get(name)), 0, 1));
          } catch (CopulaException undetermined) {
            notes.accept("Left out: " + undetermined.getMessage());
          }
        }
      } catch (CopulaException refused) {
        refusals.add(refused);
      }
      cells.add(new Cell(values, text, measures));
    }
    if (refusals.size() == cells.size()) {
      throw refusals.get(0);
    }
    refusals.forEach(refused -> notes.accept("Left out: " + refused.getMessage()));
  }

  private List<List<String>> choices() {
    List<List<String>> choices = List.of(List.of());
    for (List<String> values : loops.values()) {
      choices =
          choices.stream()
              .flatMap(
                  head ->
                      values.stream()
                          .map(value -> Stream.concat(head.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return choices;
  }

  void write(Destination out, boolean json) {
    if (!json) {
      out.print(table().toString());
      return;
    }
    List<JsonObject> rows = new ArrayList<>();
    for (Cell cell : cells) {
      JsonObject values = new JsonObject();
      Iterator<String> value = cell.values.iterator();
      loops.keySet().forEach(name -> values.put(name, value.next()));
      JsonObject row = new JsonObject().put("for", values).put("model", cell.model);
      names.forEach(name -> row.put(name, cell.measures.get(name)));
      rows.add(row);
    }
    JsonWriter.write(rows, out);
  }

  /** Of several names, the last runs across. */
  private TextTable table() {
    List<String> headings = new ArrayList<>(loops.keySet());
    List<String> across = List.of("");
    if (loops.size() > 1) {
      String last = headings.remove(headings.size() - 1);
      across =
          Objects.requireNonNull(loops.get(last)).stream()
              .map(value -> " " + last + "=" + value)
              .toList();
    }
    int down = headings.size();
    across.forEach(suffix -> names.forEach(name -> headings.add(name + suffix)));
    TextTable table = TextTable.of(headings);
    for (int first = 0; first < cells.size(); first += across.size()) {
      List<String> row = new ArrayList<>(cells.get(first).values.subList(0, down));
      for (Cell cell : cells.subList(first, first + across.size())) {
        names.stream()
            .map(cell.measures::get)
            .forEach(x -> row.add(x == null ? "-" : NumberText.fixed(x, 6)));
      }
      table.row(row);
    }
    return table;
  }
}
