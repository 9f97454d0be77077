package org.copula4j.cli.table;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.FileNames;
import org.copula4j.tables.Table;
import org.copula4j.tables.TableReader;
import org.copula4j.tables.TableReader.DateOrder;
import org.copula4j.tables.TableReader.Returns;
import org.copula4j.tables.TableReader.RowOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a table, as a picocli mixin. */
public final class TableOptions {

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "Columns to use, by name or by number from 1. Default: all with numbers. Labels become categories.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--pivot",
      paramLabel = "KEY",
      description = "Make a variable of each value of column KEY in a long table.")
  private @Nullable String pivot;

  @Option(names = "--returns", paramLabel = "log|simple", description = "Turn prices into returns.")
  private @Nullable String returnsText;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "Sheet of an .xlsx workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, tab or space. Default: detected.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "Decimal mark. Default: detected.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1250. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the table starts with names. Default: detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--skip",
      paramLabel = "LINES",
      description = "Lines to pass over at the top of the file.")
  private int skip;

  @Option(
      names = "--na",
      paramLabel = "TEXT",
      description = "Another spelling of a missing value, such as -999. Repeatable.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read a date such as 01/02/03.")
  private @Nullable String dateOrderText;

  @Option(
      names = "--row-order",
      paramLabel = "oldest-first|newest-first",
      description =
          "Which way time runs, for returns. Default: as the dates say, else oldest first.")
  private @Nullable String rowOrderText;

  private boolean inTimeOrder;

  /** Makes later reads put the rows oldest first, as a filter and a backtest need them. */
  public void requireTimeOrder() {
    inTimeOrder = true;
  }

  /**
   * Reads a text file or an .xlsx workbook; {@code -} is standard input.
   *
   * @throws CopulaException if the file is unreadable, ambiguous, too large or has a bad cell
   */
  public Table read(String file, InputStream standardInput) {
    return read(reader(), file, standardInput);
  }

  /**
   * Reads data to be ranked, which may have {@link TableReader#auxiliary auxiliary} columns and,
   * unless it is a series, categories.
   */
  public Table read(String file, InputStream standardInput, List<String> auxiliary) {
    TableReader reader = reader().auxiliary(auxiliary);
    return read(inTimeOrder ? reader : reader.categories(), file, standardInput);
  }

  private static Table read(TableReader reader, String file, InputStream standardInput) {
    return file.equals("-")
        ? reader.read(standardInput, "standard input")
        : reader.read(FileNames.path(file));
  }

  /** Returns the reader that the options describe. */
  public TableReader reader() {
    TableReader reader = TableReader.standard().columns(columns).skip(skip).na(missing);
    if (pivot != null) {
      reader = reader.pivot(pivot);
    }
    if (returnsText != null) {
      reader = reader.returns(choice("--returns", returnsText, Returns.values()));
    }
    if (sheet != null) {
      reader = reader.sheet(sheet);
    }
    if (delimiter != null) {
      reader = reader.delimiter(delimiterNamed(delimiter));
    }
    if (decimal != null) {
      reader = reader.decimal(markNamed(decimal));
    }
    if (encoding != null) {
      reader = reader.encoding(encodingNamed(encoding));
    }
    if (header != null) {
      reader = reader.header(header);
    }
    if (dateOrderText != null) {
      reader = reader.dateOrder(choice("--date-order", dateOrderText, DateOrder.values()));
    }
    if (rowOrderText != null) {
      reader = reader.rowOrder(choice("--row-order", rowOrderText, RowOrder.values()));
    }
    return inTimeOrder ? reader.inTimeOrder() : reader;
  }

  /** Returns what {@code --columns} names. */
  public List<String> columns() {
    return List.copyOf(columns);
  }

  /** The options that were given, as arguments that would reproduce the table. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    add(arguments, "--columns", columns.isEmpty() ? null : String.join(",", columns));
    add(arguments, "--pivot", pivot);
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

  private static <E extends Enum<E>> E choice(String option, String text, E[] choices) {
    StringJoiner names = new StringJoiner(" or ");
    for (E choice : choices) {
      String name = choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(text)) {
        return choice;
      }
      names.add(name);
    }
    throw new CopulaException(option + " '" + text + "' is unknown; give " + names);
  }

  private static char delimiterNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space", "spaces" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (name.length() != 1) {
          throw new CopulaException(
              "--delimiter '"
                  + name
                  + "' is not usable; give one character, or comma, semicolon, tab or space");
        }
        yield name.charAt(0);
      }
    };
  }

  private static char markNamed(String name) {
    return switch (name) {
      case ".", "point", "dot" -> '.';
      case ",", "comma" -> ',';
      default ->
          throw new CopulaException("--decimal '" + name + "' is unknown; give point or comma");
    };
  }

  private static Charset encodingNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CopulaException(
          "--encoding '" + name + "' is unknown; try UTF-8, UTF-16LE, windows-1250 or Shift_JIS",
          e);
    }
  }
}
