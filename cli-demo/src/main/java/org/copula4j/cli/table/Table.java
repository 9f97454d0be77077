package org.copula4j.cli.table;

import java.util.List;

/** The numeric columns of a file. A missing value is NaN; all others are finite. */
public final class Table {
  private final String source;
  private final List<String> names;
  private final double[][] columns;
  private final LineIndex lines;
  private final List<String> notes;

  Table(
      String source, List<String> names, double[][] columns, LineIndex lines, List<String> notes) {
    this.source = source;
    this.names = List.copyOf(names);
    this.columns = columns;
    this.lines = lines;
    this.notes = List.copyOf(notes);
  }

  /** The file's name as the user gave it, or "standard input". */
  public String source() {
    return source;
  }

  /** The columns' names, all different. The file's third column is V3 if it has no name. */
  public List<String> names() {
    return names;
  }

  /** The values as [column][row], with at least one of each. Not a copy: tables can be huge. */
  public double[][] columns() {
    return columns;
  }

  /** The number of rows. */
  public int rows() {
    return columns[0].length;
  }

  /** The line, from 1, that a row, from 0, was read from. A return has its later price's line. */
  public long line(int row) {
    return lines.line(row);
  }

  /** A cell's place for a message, such as {@code prices.csv, line 41, column 'DAX'}. */
  public String place(int row, int column) {
    return Words.place(source, line(row), Words.quote(names.get(column)));
  }

  /** What was left out or assumed, a line each, for standard error. */
  public List<String> notes() {
    return notes;
  }
}
