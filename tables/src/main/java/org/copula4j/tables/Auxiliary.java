package org.copula4j.tables;

import java.util.List;
import java.util.Locale;
import org.copula4j.api.CopulaException;

/** A column of numbers or truth values that is read beside the variables. */
final class Auxiliary {
  private static final List<String> YES = List.of("true", "t", "yes", "y", "wahr", "ja");
  private static final List<String> NO = List.of("false", "f", "no", "n", "falsch", "nein");

  private final String source;
  private final Column column;

  Auxiliary(String source, Column column) {
    this.source = source;
    this.column = column;
  }

  void read(Row row, int rowIndex, DecimalMark mark, Cells cells) {
    int cell = column.index();
    double value = mark.parse(row, column);
    if (Double.isNaN(value) ? cells.isMissing(row, cell) : cells.isMissingCode(value, row, cell)) {
      return;
    }
    column.values().set(rowIndex, Double.isNaN(value) ? truth(row) : value);
  }

  private double truth(Row row) {
    String word = row.text(column.index()).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new CopulaException(
          Cell.of(row, column.index()).describe(source, column.label())
              + " is not a finite number, true, false, yes or no; correct it, or declare it missing with --na");
    }
    return YES.contains(word) ? 1 : 0;
  }
}
