package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.engine.vine.Vine;
import org.copula4j.spi.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What {@code describe} reports, as JSON and for people. A property that cannot be determined gets
 * a note and a null, and the others are still shown.
 */
final class Findings {
  private static final int LONGEST_LINE = 400;
  private static final int DIGITS = 10;
  private static final int WIDEST_MATRIX = 20;
  private static final int WIDEST_BESIDE_EDGES = 10;
  private static final int LONGEST_ORDER = 78;

  private final List<String> names;
  private final boolean json;
  private final Consumer<String> notes;
  private final JsonObject fields = new JsonObject();
  private final TextTable summary = TextTable.of("", "");
  private final Map<String, String> owners = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private @Nullable Owner owner;
  private final StringBuilder sections = new StringBuilder();

  /**
   * Whose property a finding is. Margins make them differ, and discrete ones even in tau and rho.
   */
  enum Owner {
    COPULA("copula", "of the copula"),
    JOINT("joint", "of the joint law");

    private final String key;
    private final String words;

    Owner(String key, String words) {
      this.key = key;
      this.words = words;
    }
  }

  Findings(Copula copula, List<String> names, boolean json, Consumer<String> notes) {
    this.names = names;
    this.json = json;
    this.notes = notes;
    add(
        "model",
        copula.toString(),
        Vine.of(copula).isPresent() ? ModelLabel.of(copula) : copula.toString());
    add("dimension", copula.dimension(), Integer.toString(copula.dimension()));
  }

  /** Labels the findings from here on. */
  void belongTo(Owner next) {
    owner = next;
  }

  /** Adds a remark on the findings, as a clause. */
  void addRemark(String clause) {
    remarks.add(clause);
  }

  void addNumber(String name, Supplier<Double> source) {
    attempt(name, source).ifPresent(value -> add(name, value, shown(value)));
  }

  void addFlag(String name, Supplier<Boolean> source) {
    attempt(name, source).ifPresent(value -> add(name, value, value ? "yes" : "no"));
  }

  void addMatrix(String name, Supplier<double[][]> source) {
    attempt(name, source)
        .ifPresent(
            matrix -> {
              if (matrix.length == 2) {
                add(name, matrix[0][1], shown(matrix[0][1]));
              } else {
                add(name, matrix, summarize(name, matrix));
              }
            });
  }

  /** Adds matrices that are computed, or fail to be, together. */
  <T> void addMatrices(
      Supplier<T> source, List<String> names, Function<T, List<double[][]>> parts) {
    Optional<List<double[][]>> matrices = attempt(names.get(0), source).map(parts);
    for (int i = 0; i < names.size(); i++) {
      int index = i;
      if (matrices.isPresent()) {
        addMatrix(names.get(i), () -> matrices.get().get(index));
      } else {
        put(names.get(i), null);
      }
    }
  }

  void addOrder(VineEdges edges) {
    List<Integer> order = edges.vine().order();
    String text = order.stream().map(edges.names()::get).collect(Collectors.joining(", "));
    add(
        "order",
        order.stream().map(j -> j + 1).toList(),
        text.length() <= LONGEST_ORDER ? text : "below");
    if (text.length() > LONGEST_ORDER) {
      sections.append('\n').append(TextTable.paragraph("Order: " + text));
    }
  }

  /** Keeps the field of a property that is not computed. */
  void leaveOut(String name) {
    put(name, null);
  }

  void addEdges(VineEdges edges, int mostRows) {
    if (json) {
      put("edges", edges.json());
    } else {
      sections.append('\n').append(edges.text(mostRows, List.of()));
    }
  }

  /** Adds a matrix with its errors, and with gaps where a pair's value is not determined. */
  void addRough(String name, RoughMatrix matrix, boolean wasNamed) {
    matrix.whyGaps().ifPresent(why -> notes.accept("No " + name + " for " + why));
    add(name, matrix.json(Estimate::value), matrix.span());
    put(name + "_error", matrix.json(Estimate::error));
    if (matrix.varies() && matrix.size() <= (wasNamed ? WIDEST_MATRIX : WIDEST_BESIDE_EDGES)) {
      sections.append('\n').append(matrix.table(labelled(name), names));
    }
  }

  void addRanges(Supplier<Map<String, Interval>> source) {
    attempt("ranges", source)
        .ifPresent(
            ranges -> {
              JsonObject ends = new JsonObject();
              ranges.forEach(
                  (name, range) -> {
                    ends.put(name, new double[] {range.lower(), range.upper()});
                    summary.row(
                        labelled(name), shown(range.lower()) + " to " + shown(range.upper()));
                  });
              put("ranges", ends);
            });
  }

  void addKendallFunction(double[] levels, Supplier<List<Estimate>> source) {
    attempt("kendall_function", source)
        .ifPresent(
            values -> {
              boolean rough = values.stream().anyMatch(k -> k.error() > 1e-7);
              List<JsonObject> rows = new ArrayList<>();
              TextTable table = TextTable.of("t", labelled("Kendall's K(t)"), rough ? "error" : "");
              for (int i = 0; i < levels.length; i++) {
                Estimate k = values.get(i);
                rows.add(
                    new JsonObject()
                        .put("t", levels[i])
                        .put("value", k.value())
                        .put("error", k.error()));
                table.row(
                    shown(levels[i]),
                    NumberText.fixed(k.value(), 8),
                    rough ? NumberText.significant(k.error(), 2) : "");
              }
              put("kendall_function", rows);
              sections.append('\n').append(table);
            });
  }

  void write(Destination out) {
    if (json) {
      if (!owners.isEmpty()) {
        fields.put("measure_of", owners).put("notes", remarks);
      }
      fields.writeTo(out);
    } else {
      out.print(summary.toString() + sections);
    }
  }

  private String summarize(String name, double[][] matrix) {
    DoubleSummaryStatistics pairs =
        IntStream.range(1, matrix.length)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(matrix[i], 0, i))
            .summaryStatistics();
    if (pairs.getMin() == pairs.getMax()) {
      return shown(pairs.getMin()) + " for every pair";
    }
    String span = shown(pairs.getMin()) + " to " + shown(pairs.getMax());
    if (matrix.length > WIDEST_MATRIX) {
      return span + " (--json gives the matrix)";
    }
    List<String> headings = new ArrayList<>(List.of(labelled(name)));
    IntStream.rangeClosed(1, matrix.length).forEach(j -> headings.add(Integer.toString(j)));
    TextTable table = TextTable.of(headings);
    for (int i = 0; i < matrix.length; i++) {
      List<String> cells = new ArrayList<>(List.of(headings.get(i + 1)));
      Arrays.stream(matrix[i]).forEach(value -> cells.add(NumberText.fixed(value, 6)));
      table.row(cells);
    }
    sections.append('\n').append(table);
    return span;
  }

  private <T> Optional<T> attempt(String name, Supplier<T> source) {
    try {
      return Optional.of(source.get());
    } catch (CopulaException undetermined) {
      notes.accept("No " + name + ": " + undetermined.getMessage());
      add(name, null, "not determined");
      return Optional.empty();
    }
  }

  private void add(String name, @Nullable Object value, String text) {
    put(name, value);
    summary.row(
        labelled(name),
        text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text);
  }

  private void put(String name, @Nullable Object value) {
    fields.put(name, value);
    if (owner != null) {
      owners.put(name, owner.key);
    }
  }

  private String labelled(String name) {
    return owner == null ? name : name + " " + owner.words;
  }

  private static String shown(double value) {
    return NumberText.significant(value, DIGITS);
  }
}
