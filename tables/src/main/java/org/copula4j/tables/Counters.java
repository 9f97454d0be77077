package org.copula4j.tables;

import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

/**
 * Recognises numeric columns that are not data. Being sorted or whole is never enough: the name or
 * the place must point the same way.
 */
final class Counters {
  enum Role {
    DATA,
    /** Counts 1, 2, 3 under a name that may be a variable's. */
    COUNTING_DATA,
    ROW_NUMBERS,
    DATES
  }

  private static final int ENOUGH_ROWS = 5;
  private static final List<String> IDENTIFIERS =
      List.of(
          "id",
          "#",
          "row",
          "rowid",
          "rownames",
          "row.names",
          "unnamed: 0",
          "...1",
          "nr",
          "nr.",
          "no.");
  private static final List<String> COUNTERS =
      List.of(
          "id",
          "#",
          "row",
          "index",
          "idx",
          "no",
          "nr",
          "num",
          "number",
          "nummer",
          "n",
          "i",
          "t",
          "obs",
          "observation",
          "case",
          "record",
          "line",
          "zeile",
          "seq",
          "sample",
          "scenario",
          "run",
          "step",
          "time",
          "period",
          "day",
          "week",
          "month",
          "quarter",
          "tag");
  private static final List<String> DATES =
      List.of(
          "date",
          "datum",
          "fecha",
          "datetime",
          "timestamp",
          "dates",
          "日付",
          "年月日",
          "日期",
          "날짜",
          "일자",
          "дата",
          "tarih",
          "päivämäärä",
          "dato",
          "วันที่");
  private static final List<String> YEARS =
      List.of("year", "jahr", "année", "año", "ano", "anno", "jaar", "år", "год", "年", "年份", "연도");

  private Counters() {}

  /** Whether a column is worth reading for its dates alone, going by its name and first value. */
  static boolean couldBeDates(Column column, double first) {
    String name = column.heading().text().toLowerCase(Locale.ROOT);
    return !Double.isNaN(first)
        && (DATES.contains(name) || YEARS.contains(name) || isCompactDate((long) first));
  }

  /** Whether a column of numbers holds dates, sorted or not, going by its name and first rows. */
  static boolean areDates(Column column, List<Row> head, Cells cells) {
    String name = column.heading().text().toLowerCase(Locale.ROOT);
    double first = cells.anyNumber(head.get(0), column.index());
    if (DATES.contains(name) || (YEARS.contains(name) && first >= 1000 && first < 3000)) {
      return true;
    }
    for (Row row : head) {
      double value = cells.anyNumber(row, column.index());
      if (!Double.isNaN(value) && (value % 1 != 0 || !isCompactDate((long) value))) {
        return false;
      }
    }
    return !Double.isNaN(first);
  }

  /** {@code others} are the numeric columns that would remain without this one. */
  static Role role(Column column, double[] values, boolean hasHeader, List<Column> others) {
    if (others.isEmpty()) {
      return Role.DATA;
    }
    boolean leftmost = true;
    boolean besideFractions = false;
    for (Column other : others) {
      leftmost &= column.index() < other.index();
      besideFractions |= other.hasFractions();
    }
    boolean whole = true;
    boolean counts = true;
    boolean rises = true;
    boolean falls = true;
    boolean compactDates = true;
    boolean years = true;
    for (int i = 0; i < values.length && (whole || rises || falls); i++) {
      double value = values[i];
      double step = i == 0 ? 0 : value - values[i - 1];
      whole &= value == Math.rint(value);
      counts &= whole && (i == 0 || (Math.abs(step) == 1 && step == values[1] - values[0]));
      rises &= step >= 0;
      falls &= step <= 0;
      compactDates &= whole && isCompactDate((long) value);
      years &= whole && value >= 1000 && value < 3000;
    }
    String name = column.heading().text().toLowerCase(Locale.ROOT);
    boolean sorted = rises || falls;
    boolean enough = values.length >= ENOUGH_ROWS;

    if (sorted
        && (DATES.contains(name)
            || (years && YEARS.contains(name))
            || (compactDates && enough && leftmost))) {
      return Role.DATES;
    }
    boolean unnamed = hasHeader && name.isEmpty() && leftmost;
    if ((whole && (unnamed || IDENTIFIERS.contains(name)))
        || (counts
            && (leftmost || enough)
            && values.length > 2
            && others.size() > 1
            && hasCounterWord(name))) {
      return Role.ROW_NUMBERS;
    }
    double lowest = Math.min(values[0], values[values.length - 1]);
    if (counts && enough && leftmost && (lowest == 0 || lowest == 1)) {
      // Among whole numbers it may well be a column of ranks, sorted.
      return !hasHeader && others.size() > 1 && besideFractions
          ? Role.ROW_NUMBERS
          : Role.COUNTING_DATA;
    }
    return Role.DATA;
  }

  private static boolean hasCounterWord(String name) {
    for (StringTokenizer words = new StringTokenizer(name, " ._-"); words.hasMoreTokens(); ) {
      if (COUNTERS.contains(words.nextToken())) {
        return true;
      }
    }
    return false;
  }

  /** Such as 20240131. */
  private static boolean isCompactDate(long value) {
    long month = value / 100 % 100;
    long day = value % 100;
    return value > 18_000_000
        && value < 22_000_000
        && month >= 1
        && month <= 12
        && day >= 1
        && day <= 31;
  }
}
