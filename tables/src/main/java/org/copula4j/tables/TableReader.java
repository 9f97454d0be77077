package org.copula4j.tables;

import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.copula4j.api.CopulaException;

/**
 * Reads delimited text, the same compressed with gzip, or an .xlsx workbook. The content decides
 * the format, and what the reader is not told it detects.
 *
 * <pre>{@code
 * Table table = TableReader.standard().returns(Returns.LOG).read(Path.of("prices.csv"));
 * }</pre>
 *
 * <p>Immutable: each setting returns a new reader. Settings have the names of the flags of the
 * {@code copula} command, and messages name them as flags. A column is given by its name, else by
 * its name in any case, else by its number in the file, from 1.
 */
public final class TableReader implements Serializable {
  private static final long serialVersionUID = 1;

  /** A kind of return. */
  public enum Returns {
    /** log(p[t] / p[t-1]). */
    LOG,
    /** p[t] / p[t-1] - 1. */
    SIMPLE
  }

  /** The order of day, month and year in a date such as 01/02/03. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** The way that time runs down a file. */
  public enum RowOrder {
    /** The first row is the oldest. */
    OLDEST_FIRST,
    /** The first row is the newest. */
    NEWEST_FIRST
  }

  private final Settings settings;

  private TableReader(Settings settings) {
    this.settings = settings;
  }

  /** Returns the reader that detects everything, and takes every column that holds numbers. */
  public static TableReader standard() {
    return new TableReader(new Settings());
  }

  /** Takes exactly these columns as the variables, in this order; with none, all with numbers. */
  public TableReader columns(List<String> columns) {
    Settings next = settings.copy();
    next.columns = List.copyOf(columns);
    return new TableReader(next);
  }

  /**
   * Lets a column that {@link #columns} names hold labels, or True and False. See {@link
   * Table#labels}.
   */
  public TableReader categories() {
    Settings next = settings.copy();
    next.categories = true;
    return new TableReader(next);
  }

  /**
   * Also reads these columns, such as weights or flags, which are no variables. See {@link
   * Table#auxiliary}.
   */
  public TableReader auxiliary(List<String> columns) {
    Settings next = settings.copy();
    next.auxiliary = List.copyOf(columns);
    return new TableReader(next);
  }

  /**
   * Turns a long table, with one row for each date and value of the column {@code key}, into one
   * with a variable for each such value, oldest first. {@link #columns} may then name columns of
   * values, and keys.
   */
  public TableReader pivot(String key) {
    Settings next = settings.copy();
    next.pivot = key;
    return new TableReader(next);
  }

  /** Turns prices into returns, oldest first. */
  public TableReader returns(Returns kind) {
    Settings next = settings.copy();
    next.returns = kind;
    return new TableReader(next);
  }

  /**
   * Puts the rows oldest first, and refuses dates that are out of order, as {@link #returns} does.
   */
  public TableReader inTimeOrder() {
    Settings next = settings.copy();
    next.inTimeOrder = true;
    return new TableReader(next);
  }

  /** Reads this sheet of a workbook, by name or by number from 1. */
  public TableReader sheet(String sheet) {
    Settings next = settings.copy();
    next.sheet = sheet;
    return new TableReader(next);
  }

  /**
   * Splits lines at this character. A space stands for any run of spaces and tabs.
   *
   * @throws CopulaException for a quote or a line end
   */
  public TableReader delimiter(char delimiter) {
    if ("\"\r\n\0".indexOf(delimiter) >= 0) {
      throw new CopulaException(
          "--delimiter cannot be a quote or a line end; give the character between the cells");
    }
    Settings next = settings.copy();
    next.delimiter = delimiter;
    return new TableReader(next);
  }

  /** Sets the decimal mark, a point or a comma. */
  public TableReader decimal(char mark) {
    if (mark != '.' && mark != ',') {
      throw new CopulaException(
          "--decimal " + Words.quote(String.valueOf(mark)) + " is unknown; give point or comma");
    }
    Settings next = settings.copy();
    next.decimal = mark;
    return new TableReader(next);
  }

  /** Sets the encoding of a text that has no byte-order mark. */
  public TableReader encoding(Charset encoding) {
    Settings next = settings.copy();
    next.encoding = encoding.name();
    return new TableReader(next);
  }

  /** Says whether the table starts with names. */
  public TableReader header(boolean present) {
    Settings next = settings.copy();
    next.header = present;
    return new TableReader(next);
  }

  /** Passes over this many lines at the top. */
  public TableReader skip(int lines) {
    if (lines < 0) {
      throw new CopulaException(
          "--skip " + lines + " is negative; give the number of lines to pass over");
    }
    Settings next = settings.copy();
    next.skip = lines;
    return new TableReader(next);
  }

  /** Takes these spellings, such as -999, for missing values, beside the usual ones. */
  public TableReader na(List<String> spellings) {
    Settings next = settings.copy();
    next.missing = List.copyOf(spellings);
    return new TableReader(next);
  }

  /** Says how to read a date that can be read in several ways. */
  public TableReader dateOrder(DateOrder order) {
    Settings next = settings.copy();
    next.dateOrder = order;
    return new TableReader(next);
  }

  /** Says which way time runs, whatever the dates say. */
  public TableReader rowOrder(RowOrder order) {
    Settings next = settings.copy();
    next.rowOrder = order;
    return new TableReader(next);
  }

  /**
   * Returns whether each row of a table comes from one row of the file, so that a file can be read
   * in pieces. That is not so with {@link #returns}, {@link #inTimeOrder}, {@link #categories} or
   * {@link #pivot}.
   */
  public boolean isRowWise() {
    return !settings.needsTimeOrder() && settings.pivot == null && !settings.categories;
  }

  /**
   * Reads a file.
   *
   * @throws CopulaException if it is unreadable, ambiguous, too large or has a bad cell
   */
  public Table read(Path file) {
    return Scan.read(Input.of(file), settings, Runtime.getRuntime().maxMemory());
  }

  /**
   * Reads a stream to its end, and leaves it open. Messages call it {@code source}.
   *
   * @throws CopulaException if it is unreadable, ambiguous, too large or has a bad cell
   */
  public Table read(InputStream bytes, String source) {
    return read(bytes, source, Runtime.getRuntime().maxMemory());
  }

  Table read(InputStream bytes, String source, long heap) {
    return Scan.read(Input.of(bytes, source), settings, heap);
  }
}
