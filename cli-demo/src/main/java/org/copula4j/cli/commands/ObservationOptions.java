package org.copula4j.cli.commands;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.Categories;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a table's rows stand for: weights, censoring and gaps. */
public final class ObservationOptions {
  private enum Missing {
    DROP,
    KEEP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String RIGHT = "--censored";
  private static final String LEFT = "--left-censored";

  @Option(
      names = RIGHT,
      paramLabel = "COLUMN=FLAG",
      description =
          "Where the column FLAG is not 0, the true value of COLUMN is larger. Repeatable.")
  private List<String> rightCensored = new ArrayList<>();

  @Option(
      names = LEFT,
      paramLabel = "COLUMN=FLAG",
      description =
          "Where the column FLAG is not 0, the true value of COLUMN is smaller. Repeatable.")
  private List<String> leftCensored = new ArrayList<>();

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      description = "A column that says how often each row occurs.")
  private @Nullable String weightColumn;

  @Option(
      names = "--missing",
      paramLabel = "drop|keep",
      description =
          "Drop rows with a missing value (the default), or use the values that they have.")
  private @Nullable String missing;

  private record Flagged(String column, String flag) {
    static Flagged parse(String option, String text) {
      int sign = text.lastIndexOf('=');
      if (sign <= 0 || sign == text.length() - 1) {
        throw new CopulaException(
            option
                + " takes a column and the column that flags it, as in loss=capped, but got '"
                + text
                + "'");
      }
      return new Flagged(text.substring(0, sign).strip(), text.substring(sign + 1).strip());
    }
  }

  /** Returns the columns to be read beside the variables. */
  public List<String> auxiliaryColumns() {
    return Streams.concat(
            rightCensored.stream().map(text -> Flagged.parse(RIGHT, text).flag()),
            leftCensored.stream().map(text -> Flagged.parse(LEFT, text).flag()),
            Stream.ofNullable(weightColumn))
        .distinct()
        .toList();
  }

  /**
   * Reads a table with its auxiliary columns, and puts its categories in the order that the data
   * shows.
   */
  Table read(Subcommand command, TableOptions options, String file) {
    Table table = command.read(options, file, auxiliaryColumns());
    List<List<String>> labels =
        IntStream.range(0, table.names().size()).mapToObj(table::labels).toList();
    if (labels.stream().allMatch(List::isEmpty)) {
      return table;
    }
    // Ranking refuses a bad weight, and names its row.
    boolean weighted =
        weightColumn != null && Arrays.stream(table.auxiliary(weightColumn)).allMatch(w -> w >= 0);
    return withLabels(
        table,
        Categories.order(
            table.columns(),
            labels,
            weighted
                ? table.auxiliary(Objects.requireNonNull(weightColumn))
                : DoubleStream.generate(() -> 1).limit(table.size()).toArray()));
  }

  /** Renumbers each column of categories that has an order among these. */
  static Table withLabels(Table table, List<List<String>> orders) {
    Table ordered = table;
    for (int j = 0; j < Math.min(orders.size(), table.names().size()); j++) {
      if (!orders.get(j).isEmpty() && !table.labels(j).isEmpty()) {
        ordered = ordered.withLabels(j, orders.get(j));
      }
    }
    return ordered;
  }

  /** Returns the options for ranking a table that was read with {@link #auxiliaryColumns}. */
  public PseudoObservations.Builder builder(Table table) {
    PseudoObservations.Builder builder = PseudoObservations.builder();
    if (missing != null
        && OptionValues.choice("--missing", missing, Missing.values()) == Missing.KEEP) {
      builder.keepMissing();
    }
    if (weightColumn != null) {
      builder.weights(table.auxiliary(weightColumn));
    }
    flags(RIGHT, rightCensored, table).forEach(builder::rightCensored);
    flags(LEFT, leftCensored, table).forEach(builder::leftCensored);
    return builder;
  }

  /** Several flags of one column add up. */
  private static Map<Integer, boolean[]> flags(String option, List<String> texts, Table table) {
    Map<Integer, boolean[]> flags = new TreeMap<>();
    for (String text : texts) {
      Flagged pair = Flagged.parse(option, text);
      int column = table.indexOf(pair.column());
      if (!table.labels(column).isEmpty()) {
        throw new CopulaException(
            option + " needs a column of numbers, but '" + pair.column() + "' holds labels");
      }
      double[] values = table.auxiliary(pair.flag());
      boolean[] censored = flags.computeIfAbsent(column, j -> new boolean[values.length]);
      for (int row = 0; row < values.length; row++) {
        if (Double.isNaN(values[row]) && !Double.isNaN(table.columns()[column][row])) {
          throw new CopulaException(
              table.place(row, column)
                  + " has a value, but its flag '"
                  + pair.flag()
                  + "' is missing; give 0 if the value is exact");
        }
        censored[row] |= values[row] != 0;
      }
    }
    return flags;
  }

  /** Returns the options that were given, as arguments that would repeat them. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    rightCensored.forEach(text -> arguments.addAll(List.of(RIGHT, text)));
    leftCensored.forEach(text -> arguments.addAll(List.of(LEFT, text)));
    Stream.ofNullable(weightColumn)
        .forEach(name -> arguments.addAll(List.of("--weight-column", name)));
    Stream.ofNullable(missing).forEach(choice -> arguments.addAll(List.of("--missing", choice)));
    return arguments;
  }
}
