package org.copula4j.tables;

import java.util.HashSet;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/** One column while the file is read. What kind it is gets decided from all its cells. */
final class Column {
  private static final int FEW_WORDS = 2;
  private static final int SURELY_NUMERIC = 10_000;

  private final int index;
  private final Heading heading;
  private final Values values;
  private final Timeline timeline = new Timeline();
  private final Set<String> words = new HashSet<>();
  private int numbers;
  private int dates;
  private int texts;
  private @Nullable Cell firstBad;
  private boolean otherMark;
  private boolean fractions;

  Column(Heading heading, TableLimits budget) {
    this.index = heading.index();
    this.heading = heading;
    this.values = new Values(budget);
  }

  /** Reads this column's cell of a row; false once it is sure that the file must be refused. */
  boolean read(Row row, int rowIndex, DecimalMark mark, Cells cells) {
    double value = mark.parse(row, this);
    if (!Double.isNaN(value)) {
      if (!cells.isMissingCode(value, row, index)) {
        values.set(rowIndex, value);
        numbers++;
        fractions = fractions || value != Math.rint(value);
      }
      return true;
    }
    if (!readDate(row, cells)) {
      if (cells.isMissing(row, index)) {
        return true;
      }
      texts++;
      if (words.size() <= FEW_WORDS) {
        words.add(row.text(index));
      }
      // Numbers with the other decimal mark must not pass for labels.
      otherMark |= !Double.isNaN(cells.anyNumber(row, index));
    }
    if (firstBad == null) {
      firstBad = Cell.of(row, index);
    }
    return numbers < SURELY_NUMERIC || texts + dates > 1;
  }

  /** Follows the dates only: a column that was not picked can still give the order in time. */
  boolean readDate(Row row, Cells cells) {
    if (!cells.dates().parse(row, index)) {
      return false;
    }
    dates++;
    timeline.add(cells.dates(), row, index);
    return true;
  }

  boolean isEmpty() {
    return numbers + dates + texts == 0;
  }

  boolean hasFractions() {
    return fractions;
  }

  boolean holdsDates() {
    return dates > numbers + texts;
  }

  /** Numbers among a word or two are data with an unknown spelling of "missing", not labels. */
  boolean holdsLabels() {
    if (texts == 1 && firstBad != null && NumberSyntax.isDigit(firstBad.text().charAt(0))) {
      return false; // The only row of a file of points, with a slip of the finger.
    }
    return !otherMark
        && texts + dates > numbers
        && (numbers == 0 || (words.size() > FEW_WORDS && texts > 4L * numbers));
  }

  /** Refuses the column if any cell is neither a number nor missing. */
  void requireNumbers(String source, boolean couldBeHeader, long firstLine) {
    if (firstBad == null) {
      return;
    }
    String remedy =
        otherMark
            ? " is not a number with the decimal mark of the other cells; correct it, set the mark with --decimal,"
            : " is not a finite number; correct it, declare it missing with --na "
                + Words.quote(firstBad.text())
                + ",";
    String header =
        couldBeHeader && firstBad.line() == firstLine
            ? "; if the line holds names, give --header, and if a title, --skip"
            : "";
    throw new CopulaException(
        firstBad.describe(source, label())
            + remedy
            + " or pick other columns with --columns"
            + header);
  }

  String example() {
    return firstBad == null ? "" : Words.quote(firstBad.text()) + " on line " + firstBad.line();
  }

  int index() {
    return index;
  }

  Heading heading() {
    return heading;
  }

  String label() {
    return heading.label();
  }

  Values values() {
    return values;
  }

  Timeline timeline() {
    return timeline;
  }
}
