package org.copula4j.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Says what a cell holds, before the file's decimal mark is known. */
final class Cells {
  enum Kind {
    MISSING,
    NUMBER,
    DATE,
    TEXT
  }

  private static final List<String> MISSING =
      List.of(
          "na",
          "n/a",
          "n.a.",
          "n.a",
          "nan",
          "-nan",
          "null",
          "none",
          "nil",
          "missing",
          "<na>",
          "nat",
          "\\n",
          "#n/a",
          "#na",
          "#n/a n/a",
          "#nv",
          "#n/d",
          "#n/b",
          "n/d",
          "n.d.",
          "k.a.",
          "(null)",
          "-",
          "--",
          "---",
          "–",
          "—",
          ".",
          "..",
          "...",
          "…",
          "?");

  private final Set<String> given = new HashSet<>();
  private final NumberSyntax numbers = new NumberSyntax();
  private final DateSyntax dates = new DateSyntax();
  private final double[] givenNumbers;
  private final Set<String> spellings = new HashSet<>(MISSING);

  Cells(List<String> moreMissing) {
    givenNumbers = new double[moreMissing.size()];
    Row row = new Row();
    for (String spelling : moreMissing) {
      row.add(spelling);
      int cell = row.size() - 1;
      given.add(row.text(cell).toLowerCase(Locale.ROOT));
      givenNumbers[cell] = numbers.parse(row, cell, '.');
    }
    spellings.addAll(given);
  }

  NumberSyntax numbers() {
    return numbers;
  }

  DateSyntax dates() {
    return dates;
  }

  boolean isMissing(Row row, int cell) {
    return row.isEmpty(cell) || spellings.contains(row.text(cell).toLowerCase(Locale.ROOT));
  }

  /**
   * Among labels, some spellings of a gap are more often a category, unless they were declared
   * missing.
   */
  boolean isMissingLabel(Row row, int cell) {
    String word = row.text(cell).toLowerCase(Locale.ROOT);
    return isMissing(row, cell)
        && (given.contains(word) || !(word.equals("none") || word.equals("nil")));
  }

  /** Whether a number, such as -999, was declared to stand for a missing value. */
  boolean isMissingCode(double value, Row row, int cell) {
    for (double code : givenNumbers) {
      if (code == value) {
        return true;
      }
    }
    return !given.isEmpty() && isMissing(row, cell);
  }

  /** The number that a cell holds under either decimal mark, or NaN. */
  double anyNumber(Row row, int cell) {
    double value = numbers.parse(row, cell, '.');
    return Double.isNaN(value) ? numbers.parse(row, cell, ',') : value;
  }

  Kind kind(Row row, int cell) {
    if (!Double.isNaN(anyNumber(row, cell))) {
      return Kind.NUMBER;
    }
    return isMissing(row, cell) ? Kind.MISSING : dates.parse(row, cell) ? Kind.DATE : Kind.TEXT;
  }

  boolean hasNumber(Row row) {
    for (int cell = 0; cell < row.size(); cell++) {
      if (!Double.isNaN(anyNumber(row, cell))) {
        return true;
      }
    }
    return false;
  }
}
