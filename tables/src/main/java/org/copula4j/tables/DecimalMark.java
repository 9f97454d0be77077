package org.copula4j.tables;

import java.util.List;
import org.copula4j.api.CopulaException;

/** The file's one decimal mark: given, or settled by numbers that can be read in one way only. */
final class DecimalMark {
  private static final char OPEN = 0;

  private final NumberSyntax syntax;
  private final String source;
  private final char delimiter;
  private final List<String> notes;
  private char mark;

  DecimalMark(NumberSyntax syntax, String source, char delimiter, List<String> notes) {
    this.syntax = syntax;
    this.source = source;
    this.delimiter = delimiter;
    this.notes = notes;
  }

  void set(char given) {
    mark = given;
  }

  /** Takes the majority of the first rows, so that one mistyped cell is the one to be blamed. */
  void vote(List<Row> rows, List<Column> columns) {
    int forPoint = 0;
    for (Row row : rows) {
      for (Column column : columns) {
        if (!row.isTyped(column.index())) {
          forPoint += Double.isNaN(syntax.parse(row, column.index(), '.')) ? 0 : 1;
          forPoint -= Double.isNaN(syntax.parse(row, column.index(), ',')) ? 0 : 1;
        }
      }
      if (Math.abs(forPoint) > 100) {
        break;
      }
    }
    mark = forPoint > 0 ? '.' : forPoint < 0 ? ',' : OPEN;
  }

  /** The cell's number, or NaN. */
  double parse(Row row, Column column) {
    if (mark != OPEN) {
      return syntax.parse(row, column.index(), mark);
    }
    double point = syntax.parse(row, column.index(), '.');
    double comma = syntax.parse(row, column.index(), ',');
    if (Double.compare(point, comma) == 0) {
      return point;
    }
    mark = Double.isNaN(comma) ? '.' : Double.isNaN(point) ? ',' : settle(row, column);
    return mark == '.' ? point : comma;
  }

  /** 1.234 or 1,234: a fraction where the delimiter makes that the custom, else the user's call. */
  private char settle(Row row, Column column) {
    String text = row.text(column.index());
    char seen = text.indexOf('.') >= 0 ? '.' : ',';
    String cell = Words.place(source, row.line(), column.label()) + ": " + Words.quote(text);
    if (seen != (delimiter == ';' ? ',' : '.')) {
      throw new CopulaException(
          cell
              + " can have a decimal mark or a thousands separator; give --decimal point or --decimal comma");
    }
    if (delimiter != ',') {
      notes.add(
          cell + " was read with '" + seen + "' as its decimal mark; --decimal changes that.");
    }
    return seen;
  }
}
