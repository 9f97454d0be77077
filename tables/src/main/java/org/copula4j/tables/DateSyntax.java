package org.copula4j.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.copula4j.tables.TableReader.DateOrder;

/** Recognises dates well enough to put them in order. Holds the last date that it parsed. */
final class DateSyntax {
  static final long INVALID = -1;

  /** The beginnings of month names in English, German, French, Spanish, Italian and Dutch. */
  private static final String[][] MONTHS = {
    {"jan", "jän", "ene", "gen"},
    {"feb", "fév", "fev"},
    {"mar", "mär", "mrz", "maa", "mrt"},
    {"apr", "avr", "abr"},
    {"may", "mai", "mag", "mei"},
    {"jun", "juin", "giu"},
    {"jul", "juil", "lug"},
    {"aug", "aoû", "aou", "ago"},
    {"sep", "set"},
    {"oct", "okt", "ott"},
    {"nov"},
    {"dec", "dez", "déc", "dic"}
  };

  private static final List<String> FILLERS =
      List.of("t", "z", "utc", "gmt", "st", "nd", "rd", "th", "of", "de", "年", "月", "日");
  private static final List<String> WEEKDAYS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  private final int[] parts = new int[3];
  private final int[] clock = new int[4];
  private int count;
  private int yearAt;
  private int namedMonth;
  private boolean period;
  private boolean punctuated;

  /** Whether the cell is a date, perhaps with a time, in some order of day, month and year. */
  boolean parse(Row row, int cell) {
    char[] text = row.chars();
    int to = row.to(cell);
    if (to - row.from(cell) > 48) {
      return false;
    }
    count = 0;
    yearAt = -1;
    namedMonth = 0;
    period = false;
    punctuated = false;
    Arrays.fill(clock, 0);
    int clockParts = 0;
    for (int at = row.from(cell); at < to; ) {
      int start = at;
      if (NumberSyntax.isDigit(text[at])) {
        at = NumberSyntax.skipDigits(text, at, to);
        if (clockParts > 0 || (at < to && text[at] == ':')) {
          boolean expected = clockParts == 0 || text[start - 1] == (clockParts == 3 ? '.' : ':');
          if (clockParts < 4 && expected) {
            int digits = Math.min(at - start, 3);
            int scale = clockParts < 3 || digits == 3 ? 1 : digits == 2 ? 10 : 100;
            clock[clockParts] = scale * value(text, start, start + digits);
          }
          clockParts = expected ? clockParts + 1 : 4; // What follows is the time zone.
        } else if (count == 3 || at - start == 3 || at - start > 4) {
          return false;
        } else {
          yearAt = at - start == 4 ? count : yearAt;
          parts[count++] = value(text, start, at);
        }
      } else if (Character.isLetter(text[at])) {
        while (at < to && Character.isLetter(text[at])) {
          at++;
        }
        if (!takeWord(
            new String(text, start, at - start).toLowerCase(Locale.ROOT), clockParts > 0)) {
          return false;
        }
      } else if ("-/.,:+ ".indexOf(text[at++]) < 0) {
        return false;
      } else if (clockParts == 0 && text[start] == ',' && namedMonth == 0 && count > 0) {
        return false;
      } else {
        punctuated |= "-/.".indexOf(text[start]) >= 0;
      }
    }
    return key(DateOrder.DMY) != INVALID
        || key(DateOrder.MDY) != INVALID
        || key(DateOrder.YMD) != INVALID;
  }

  private boolean takeWord(String word, boolean afterClock) {
    if (afterClock) {
      if (word.equals("am") || word.equals("pm")) {
        clock[0] = clock[0] % 12 + (word.equals("pm") ? 12 : 0);
      }
      return word.length() <= 4;
    }
    if (word.equals("q") || word.equals("w") || word.equals("m")) {
      period = true;
      return true;
    }
    if (FILLERS.contains(word) || (word.length() >= 3 && WEEKDAYS.contains(word.substring(0, 3)))) {
      punctuated = true;
      return true;
    }
    for (int month = 0; month < MONTHS.length; month++) {
      for (String beginning : MONTHS[month]) {
        if (word.startsWith(beginning)) {
          namedMonth = month + 1;
          return true;
        }
      }
    }
    return false;
  }

  /** A number that grows with time, if the date is valid; the order counts only where in doubt. */
  long key(DateOrder order) {
    if (namedMonth > 0) {
      if (count == 1) {
        return key(parts[0], namedMonth, 1);
      }
      int year = yearAt >= 0 ? yearAt : order == DateOrder.YMD ? 0 : 1;
      return count == 2 ? key(parts[year], namedMonth, parts[1 - year]) : INVALID;
    }
    if (count == 2 && yearAt >= 0 && period) {
      return parts[yearAt] * 100L + parts[1 - yearAt];
    }
    if (count == 2 && yearAt >= 0 && punctuated) {
      return key(parts[yearAt], parts[1 - yearAt], 1);
    }
    if (count < 3 || yearAt == 1 || !punctuated) {
      return INVALID;
    }
    return switch (yearAt == 0 ? DateOrder.YMD : order) {
      case YMD -> yearAt == 2 ? INVALID : key(parts[0], parts[1], parts[2]);
      case DMY -> key(parts[2], parts[1], parts[0]);
      case MDY -> key(parts[2], parts[0], parts[1]);
    };
  }

  private long key(int year, int month, int day) {
    if (month < 1 || month > 12 || day < 1 || day > 31) {
      return INVALID;
    }
    long fullYear = year >= 100 ? year : year < 50 ? 2000 + year : 1900 + year;
    long days = (fullYear * 12 + month) * 31 + day;
    return (((days * 24 + clock[0]) * 60 + clock[1]) * 60 + clock[2]) * 1000 + clock[3];
  }

  private static int value(char[] text, int from, int to) {
    int value = 0;
    for (int at = from; at < to; at++) {
      value = 10 * value + text[at] - '0';
    }
    return value;
  }
}
