package org.copula4j.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.copula4j.tables.Cells.Kind;
import org.jspecify.annotations.Nullable;

/** Tells title lines, the header and the data apart in a file's first rows. */
final class Layout {
  private static final int PROFILE_ROWS = 60;
  private static final List<String> NOT_FINITE =
      List.of(
          "inf", "+inf", "-inf", "infinity", "-infinity", "#div/0!", "#num!", "#value!", "#ref!");

  private final List<Row> rows;
  private final Cells cells;
  private final int usualWidth;
  private final Kind[] kinds;
  private int numericColumns;
  private int header = -1;
  private int firstData;

  /** What a row has in the columns that hold numbers further down. */
  private record Census(int numbers, int texts, boolean textForDate) {}

  /**
   * The rows are not blank. If none of them has a number, they hold labels under a line of names.
   */
  Layout(List<Row> rows, Cells cells, @Nullable Boolean hasHeader, List<String> notes) {
    this.rows = rows;
    this.cells = cells;
    int numbered = usualWidth(rows, cells);
    this.usualWidth =
        numbered > 0 ? numbered : rows.stream().mapToInt(Row::size).max().orElseThrow();
    this.kinds = new Kind[usualWidth];
    profile();
    if (numbered == 0) {
      while (rows.get(firstData).size() < usualWidth) {
        firstData++;
      }
      if (firstData > 0) {
        notes.add(Words.leftOut(firstData, "title", rows.get(0)));
      }
      header = Boolean.FALSE.equals(hasHeader) ? -1 : firstData++;
      return;
    }
    firstData = firstSureData();
    if (!Boolean.FALSE.equals(hasHeader)) {
      findHeader();
    }
    if (header < 0) {
      while (firstData > 0 && couldBeData(rows.get(firstData - 1), hasHeader != null)) {
        firstData--;
      }
      if (hasHeader == null ? isNumberedHeader(notes) : hasHeader) {
        header = firstData++;
      }
    }
    int titles = header < 0 ? firstData : header;
    if (titles > 0) {
      notes.add(Words.leftOut(titles, "title", rows.get(0)));
    }
    if (header >= 0 && firstData > header + 1) {
      notes.add(Words.leftOut(firstData - header - 1, "subheading", rows.get(header + 1)));
    }
  }

  /** The most frequent number of cells among rows with a number; the larger one in a tie. */
  static int usualWidth(List<Row> rows, Cells cells) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      if (cells.hasNumber(row)) {
        int count = counts.getOrDefault(row.size(), 0) + 1;
        counts.put(row.size(), count);
        int lead = count - counts.getOrDefault(usual, 0);
        usual = lead > 0 || (lead == 0 && row.size() > usual) ? row.size() : usual;
      }
    }
    return usual;
  }

  private void profile() {
    int[][] counts = new int[usualWidth][Kind.values().length];
    for (int i = rows.size() - 1, seen = 0; i >= 0 && seen < PROFILE_ROWS; i--) {
      if (rows.get(i).size() == usualWidth && cells.hasNumber(rows.get(i))) {
        seen++;
        for (int j = 0; j < usualWidth; j++) {
          counts[j][slot(cells.kind(rows.get(i), j))]++;
        }
      }
    }
    for (int j = 0; j < usualWidth; j++) {
      int numbers = counts[j][0];
      int dates = counts[j][1];
      int texts = counts[j][2];
      kinds[j] =
          numbers > 0 && numbers >= dates + texts
              ? Kind.NUMBER
              : dates > texts ? Kind.DATE : Kind.TEXT;
      numericColumns += kinds[j] == Kind.NUMBER ? 1 : 0;
    }
  }

  private static int slot(Kind kind) {
    return switch (kind) {
      case NUMBER -> 0;
      case DATE -> 1;
      case TEXT -> 2;
      case MISSING -> 3;
    };
  }

  private Census census(Row row) {
    int numbers = 0;
    int texts = 0;
    boolean textForDate = false;
    // R writes no name over its row names.
    int shift = row.size() == usualWidth - 1 && row.size() > 1 && !cells.hasNumber(row) ? 1 : 0;
    for (int j = shift; j < usualWidth; j++) {
      Kind kind = cells.kind(row, j - shift);
      if (kinds[j] == Kind.NUMBER || numericColumns == 0) {
        numbers += kind == Kind.NUMBER ? 1 : 0;
        texts += kind == Kind.TEXT || kind == Kind.DATE ? 1 : 0;
      }
      textForDate |= kinds[j] == Kind.DATE && kind == Kind.TEXT;
    }
    return new Census(numbers, texts, textForDate);
  }

  private int firstSureData() {
    for (int i = 0; i < rows.size(); i++) {
      Census row = census(rows.get(i));
      if (row.numbers > 0 && row.texts == 0 && !row.textForDate && !isComment(rows.get(i), cells)) {
        boolean full = 2 * row.numbers > numericColumns;
        boolean underNames =
            i > 0
                && rows.get(i - 1).extent() == usualWidth
                && couldBeHeader(rows.get(i - 1))
                && !rows.get(i).isEmpty(0)
                && cells.kind(rows.get(i), 0) != Kind.TEXT;
        if (full || underNames || i + 1 == rows.size() || !couldBeHeader(rows.get(i + 1))) {
          return i;
        }
      }
    }
    int first = 0;
    while (!cells.hasNumber(rows.get(first))) {
      first++;
    }
    return first;
  }

  /** Takes the nearest line of names above the data, passing over a line of units. */
  private void findHeader() {
    int nearest = firstData - 1;
    while (nearest >= 0 && !couldBeHeader(rows.get(nearest))) {
      nearest--;
    }
    if (nearest < 0) {
      return;
    }
    for (int above = nearest - 1; above >= 0 && isSpoiledData(rows.get(above + 1)); above--) {
      nearest = couldBeHeader(rows.get(above)) ? above : nearest;
    }
    header = nearest;
    if (nearest > 0
        && looksLikeUnits(rows.get(nearest))
        && couldBeHeader(rows.get(nearest - 1))
        && rows.get(nearest - 1).extent() >= rows.get(nearest).extent()
        && !looksLikeUnits(rows.get(nearest - 1))) {
      header--;
    }
    firstData = nearest + 1;
    if (firstData + 1 < rows.size()) {
      Row below = rows.get(firstData);
      // pandas names its index on a line of its own.
      firstData += isRule(below) || (below.extent() == 1 && census(below).textForDate) ? 1 : 0;
    }
  }

  /**
   * Whether a line without numbers is data even so: by its date, a label that recurs, or an Inf.
   */
  private boolean isSpoiledData(Row row) {
    for (int j = 0; j < usualWidth; j++) {
      String text = row.text(j);
      int cell = j;
      boolean data =
          switch (kinds[j]) {
            case DATE -> cells.kind(row, j) == Kind.DATE;
            case NUMBER -> NOT_FINITE.contains(text.toLowerCase(Locale.ROOT));
            default ->
                cells.kind(row, j) == Kind.TEXT
                    && data().stream()
                        .anyMatch(below -> below.text(cell).equals(text) && cells.hasNumber(below));
          };
      if (data) {
        return true;
      }
    }
    return false;
  }

  /** Dashes under the names are an underline, or say that there are no units. */
  private static boolean isRule(Row row) {
    for (int at = 0; at < row.length(); at++) {
      if ("-=+:".indexOf(row.chars()[at]) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean couldBeHeader(Row row) {
    Census census = census(row);
    if (census.textForDate && census.numbers + census.texts == numericColumns) {
      return true;
    }
    boolean prose = row.extent() == 1 && usualWidth > 1;
    return !prose
        && !isRule(row)
        && census.texts > census.numbers
        && 2 * (census.texts + census.numbers) >= numericColumns
        && row.extent() >= Math.min(usualWidth - 1, numericColumns);
  }

  private static boolean looksLikeUnits(Row row) {
    Set<String> seen = new HashSet<>();
    for (int j = 0; j < row.size(); j++) {
      String text = row.text(j);
      if (!text.isEmpty() && (!seen.add(text) || "([-=".indexOf(text.charAt(0)) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean couldBeData(Row row, boolean headerIsSettled) {
    Census census = census(row);
    boolean prose = row.extent() == 1 && usualWidth > 1 && cells.kind(row, 0) == Kind.TEXT;
    boolean full = row.size() >= usualWidth && (headerIsSettled || census.numbers > 0);
    return !prose && !isComment(row, cells) && (full || (census.texts == 0 && !census.textForDate));
  }

  /** Names such as pandas' 0,1,2, or years, over columns of fractions. */
  private boolean isNumberedHeader(List<String> notes) {
    Row row = rows.get(firstData);
    int start = usualWidth > 2 && (row.isEmpty(0) || kinds[0] != Kind.NUMBER) ? 1 : 0;
    if (usualWidth - start < 2 || firstData + 2 >= rows.size()) {
      return false;
    }
    double first = cells.anyNumber(row, start);
    for (int j = start; j < usualWidth; j++) {
      if (!row.text(j).equals(Long.toString((long) first + j - start))
          || cells.anyNumber(rows.get(firstData + 1), j) % 1 == 0
          || cells.anyNumber(rows.get(firstData + 2), j) % 1 == 0) {
        return false;
      }
    }
    boolean names = usualWidth > 2 || first > 1;
    notes.add(
        "Line "
            + row.line()
            + " ("
            + Words.quote(row.toString())
            + ") was read as "
            + (names
                ? "column names; if it is data, give --no-header."
                : "data; if it holds names, give --header."));
    return names;
  }

  /** A line that starts with #, unless that is a label (#1) or a spreadsheet's error (#REF!). */
  static boolean isComment(Row row, Cells cells) {
    if (row.isEmpty(0) || row.chars()[0] != '#') {
      return false;
    }
    String first = row.text(0);
    return first.equals("#")
        || first.startsWith("# ")
        || (!cells.hasNumber(row) && !cells.isMissing(row, 0) && !first.endsWith("!"));
  }

  @Nullable Row header() {
    return header < 0 ? null : rows.get(header);
  }

  List<Row> data() {
    return rows.subList(firstData, rows.size());
  }

  boolean holdsDates(int column) {
    return column < usualWidth && kinds[column] == Kind.DATE;
  }

  /** One heading for each column, empty where the file has none. */
  List<String> headings(char delimiter, List<String> notes) {
    List<String> headings = new ArrayList<>();
    Row names = header();
    for (int j = 0; names != null && j < names.size(); j++) {
      headings.add(names.text(j).replace('\n', ' ').replace("\r", ""));
    }
    if (!headings.isEmpty() && headings.get(0).startsWith("# ")) {
      headings.set(0, headings.get(0).substring(2).strip()); // As NumPy writes a header.
    } else if (headings.size() == usualWidth + 1 && headings.get(0).equals("#")) {
      headings.remove(0);
    }
    int width = usualWidth;
    boolean lastIsUsed = false;
    for (Row row : data()) {
      lastIsUsed |= !row.isEmpty(usualWidth - 1);
      width = delimiter == RowSource.NONE ? Math.max(width, row.size()) : width;
    }
    if (names != null
        && headings.size() == usualWidth - 1
        && lastIsUsed
        && delimiter != RowSource.NONE) {
      headings.add(0, "");
      notes.add(
          "Line " + names.line() + " has one name too few, so column 1 was taken to have none.");
    }
    while (headings.size() < width) {
      headings.add("");
    }
    return headings;
  }
}
