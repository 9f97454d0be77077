package org.copula4j.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that say when a row is: a date, perhaps with its time, or a year and its parts. */
final class Stamps {
  /** A workbook dates a time of day at its epoch. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(?:1899-12-31|1904-01-01)?T)?(\\d{1,2}:\\d\\d.*)");

  private static final List<String> MONTHS = List.of("month", "monat", "mois", "mes");
  private static final List<String> DAYS = List.of("day", "tag", "jour", "día");

  /** A column, and the text that joins its cell to those before. */
  private record Piece(Column column, String before, String after, boolean clock) {}

  private final List<Piece> pieces = new ArrayList<>();

  Stamps(Column first) {
    pieces.add(new Piece(first, "", "", false));
  }

  /** Goes by the first rows; null if none of these columns holds dates. */
  static @Nullable Stamps find(List<Column> among, Layout layout, Cells cells) {
    if (layout.data().isEmpty()) {
      return null;
    }
    Row first = layout.data().get(0);
    Column clock = null;
    Column text = null;
    Column numeric = null;
    for (Column column : among) {
      if (CLOCK.matcher(first.text(column.index())).matches()) {
        clock = clock == null ? column : clock;
      } else if (layout.holdsDates(column.index())) {
        text = text == null ? column : text;
      } else if (numeric == null && Counters.areDates(column, layout.data(), cells)) {
        numeric = column;
      }
    }
    Column date = text != null ? text : numeric;
    if (date == null) {
      return null;
    }
    Stamps stamps = new Stamps(date);
    if (text == null && first.text(date.index()).length() == "2024".length()) {
      if (stamps.append(among, MONTHS, "-", "")) {
        stamps.append(among, DAYS, "-", "");
      } else if (!stamps.append(among, List.of("quarter", "quartal"), "-Q", "")) {
        stamps.append(among, List.of("week", "woche"), "-W", "");
      }
    }
    if (clock != null) {
      stamps.pieces.add(new Piece(clock, " ", "", true));
    } else {
      stamps.append(among, List.of("hour", "stunde"), " ", ":00");
    }
    return stamps;
  }

  private boolean append(List<Column> among, List<String> names, String before, String after) {
    for (Column column : among) {
      if (names.contains(column.heading().text().toLowerCase(Locale.ROOT))) {
        pieces.add(new Piece(column, before, after, false));
        return true;
      }
    }
    return false;
  }

  List<Column> columns() {
    return pieces.stream().map(Piece::column).toList();
  }

  /** The date's own column. */
  Column first() {
    return pieces.get(0).column;
  }

  /** Returns a row's time as one text. */
  String of(Row row) {
    String date = row.text(first().index());
    if (pieces.size() == 1) {
      return date;
    }
    StringBuilder stamp = new StringBuilder(withDashes(date.replaceFirst("[T ]00:00(:00)?$", "")));
    for (Piece piece : pieces.subList(1, pieces.size())) {
      String cell = row.text(piece.column.index());
      Matcher clock = CLOCK.matcher(cell);
      String text = piece.clock && clock.matches() ? clock.group(1) : cell;
      boolean lettered = piece.before.length() == 2 && text.startsWith(piece.before.substring(1));
      stamp.append(lettered ? "-" : piece.before).append(text).append(piece.after);
    }
    return stamp.toString();
  }

  /** Rewrites 20240131, which followed by a time would not be a date. */
  private static String withDashes(String date) {
    return date.length() == 8 && date.chars().allMatch(Character::isDigit)
        ? date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6)
        : date;
  }
}
