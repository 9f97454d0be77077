package org.copula4j.cli.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a table, as a picocli mixin. */
public final class TableOptions {
  enum Returns {
    LOG,
    SIMPLE
  }

  enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  enum RowOrder {
    OLDEST_FIRST,
    NEWEST_FIRST
  }

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns to use, by name or by number from 1. Default: all with numbers.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--returns", paramLabel = "log|simple", description = "Turn prices into returns.")
  private @Nullable String returnsText;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "Sheet of an .xlsx workbook, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, tab or space. Default: detected.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "Decimal mark. Default: detected.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1250. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the table starts with names. Default: detected.")
  @Nullable Boolean header;

  @Option(
      names = "--skip",
      paramLabel = "LINES",
      description = "Lines to pass over at the top of the file.")
  int skip;

  @Option(
      names = "--na",
      paramLabel = "TEXT",
      description = "Another spelling of a missing value, such as -999. Repeatable.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read a date such as 01/02/03.")
  private @Nullable String dateOrderText;

  @Option(
      names = "--row-order",
      paramLabel = "oldest-first|newest-first",
      description =
          "Which way time runs, for --returns. Default: as the dates say, else oldest first.")
  private @Nullable String rowOrderText;

  @Nullable Returns returns;
  @Nullable DateOrder dateOrder;
  @Nullable RowOrder rowOrder;

  /**
   * Reads a text file or an .xlsx workbook; {@code -} is standard input.
   *
   * @throws CopulaException if the file is unreadable, ambiguous, too large or has a bad cell
   */
  public Table read(String file) {
    return read(file, System.in);
  }

  /** Like {@link #read(String)}, with a stream that stands in for standard input. */
  public Table read(String file, InputStream standardInput) {
    return read(file, standardInput, Runtime.getRuntime().maxMemory());
  }

  Table read(String file, InputStream standardInput, long heap) {
    if (skip < 0) {
      throw new CopulaException(
          "--skip " + skip + " is negative; give the number of lines to pass over");
    }
    returns = choice("--returns", returnsText, Returns.values());
    dateOrder = choice("--date-order", dateOrderText, DateOrder.values());
    rowOrder = choice("--row-order", rowOrderText, RowOrder.values());
    return TableReader.read(file, standardInput, this, heap);
  }

  /** The options that were given, as arguments that would reproduce the table. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    add(arguments, "--columns", columns.isEmpty() ? null : String.join(",", columns));
    add(arguments, "--returns", returnsText);
    add(arguments, "--sheet", sheet);
    add(arguments, "--delimiter", delimiter);
    add(arguments, "--decimal", decimal);
    add(arguments, "--encoding", encoding);
    if (header != null) {
      arguments.add(header ? "--header" : "--no-header");
    }
    add(arguments, "--skip", skip == 0 ? null : Integer.toString(skip));
    for (String spelling : missing) {
      add(arguments, "--na", spelling);
    }
    add(arguments, "--date-order", dateOrderText);
    add(arguments, "--row-order", rowOrderText);
    return List.copyOf(arguments);
  }

  private static void add(List<String> arguments, String option, @Nullable String value) {
    if (value != null) {
      arguments.add(option);
      arguments.add(value);
    }
  }

  private static <E extends Enum<E>> @Nullable E choice(
      String option, @Nullable String text, E[] choices) {
    if (text == null) {
      return null;
    }
    StringJoiner names = new StringJoiner(" or ");
    for (E choice : choices) {
      String name = choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(text)) {
        return choice;
      }
      names.add(name);
    }
    throw new CopulaException(option + " " + Words.quote(text) + " is unknown; give " + names);
  }
}
