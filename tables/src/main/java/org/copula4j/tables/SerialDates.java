package org.copula4j.tables;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** A workbook's dates, which are counts of days that have a date's format. */
final class SerialDates {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|standard|(?<=[sท])\\.0+");
  private static final Pattern DIGITS = Pattern.compile("[0#?]");

  /** With the years of an era (e) and of Buddha (bb), the weekday (aaa), and the Thai letters. */
  private static final Pattern DATE_CODES = Pattern.compile("[ymdhseวดปชนท]|bb|aaa");

  private static final double MILLISECONDS_A_DAY = 86_400_000;

  /** The days from 1900 that keep a year at four digits. */
  private static final double EARLIEST = -328_000;

  private static final double LATEST = 2_958_466;

  /** The system of 1900 counts a 29 February in that year. */
  private static final int FALSE_LEAP_DAY = 60;

  private SerialDates() {}

  /** From 27 to 36 and 50 to 58 the formats are Chinese, Japanese or Korean; from 71, Thai. */
  static boolean isBuiltInFormat(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  /** A place for a digit marks a number, whatever letters stand unquoted beside it. */
  static boolean isFormat(String code) {
    String first = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
    return DATE_CODES.matcher(first).find() && !DIGITS.matcher(first).find();
  }

  /** Returns the date in the form of ISO 8601. */
  static String text(double days, boolean from1904) {
    long milliseconds = Math.round(days * MILLISECONDS_A_DAY);
    LocalDateTime epoch =
        from1904
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, days >= 0 && days < FALSE_LEAP_DAY ? 31 : 30, 0, 0);
    return epoch.plus(milliseconds, ChronoUnit.MILLIS).toString();
  }

  static boolean isInRange(double days) {
    return days >= EARLIEST && days < LATEST;
  }
}
