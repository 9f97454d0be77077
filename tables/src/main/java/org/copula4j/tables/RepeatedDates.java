package org.copula4j.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/** Looks for a long table, in which a return from one row to the next would mix two series. */
final class RepeatedDates {
  private static final int ROWS_TO_SEE = 100_000;
  private static final int MOST_SUSPECTS = 8;

  /** A column that may name the series. */
  private static final class Suspect {
    private final Column column;
    private final boolean text;
    private final Set<Integer> labels = new HashSet<>();
    private int repeatsToldApart;

    Suspect(Column column, boolean text) {
      this.column = column;
      this.text = text;
    }
  }

  private final String source;
  private final Stamps stamps;
  private final List<Suspect> suspects = new ArrayList<>();

  /** The hashes of the suspects' cells in the first row of each date. */
  private final Map<String, int[]> firstLabels = new HashMap<>();

  private int rows;
  private int repeats;
  private @Nullable Cell firstRepeat;

  RepeatedDates(String source, Stamps stamps, List<Column> all, Row first, Cells cells) {
    this.source = source;
    this.stamps = stamps;
    List<Column> others = new ArrayList<>(all);
    others.removeAll(stamps.columns());
    for (Column column : others) {
      boolean text = cells.kind(first, column.index()) == Cells.Kind.TEXT;
      if (text || cells.anyNumber(first, column.index()) % 1 == 0) {
        int texts = (int) suspects.stream().filter(suspect -> suspect.text).count();
        suspects.add(text ? texts : suspects.size(), new Suspect(column, text));
        suspects.subList(Math.min(suspects.size(), MOST_SUSPECTS), suspects.size()).clear();
      }
    }
  }

  void add(Row row, Cells cells) {
    if (rows == ROWS_TO_SEE || cells.isMissing(row, stamps.first().index())) {
      return;
    }
    rows++;
    int[] labels = new int[suspects.size()];
    for (int j = 0; j < labels.length; j++) {
      labels[j] = row.text(suspects.get(j).column.index()).hashCode();
      suspects.get(j).labels.add(labels[j]);
    }
    String stamp = stamps.of(row);
    int[] earlier = firstLabels.putIfAbsent(stamp, labels);
    if (earlier == null) {
      return;
    }
    if (repeats++ == 0) {
      firstRepeat = new Cell(row.line(), stamp);
    }
    for (int j = 0; j < labels.length; j++) {
      suspects.get(j).repeatsToldApart += labels[j] != earlier[j] ? 1 : 0;
    }
  }

  /** Refuses a long table. Repeats that are rare, or that the user vouched for, get a note. */
  void check(boolean orderIsGiven, List<String> notes) {
    if (firstRepeat == null) {
      return;
    }
    String repeat =
        firstRepeat.describe(source, stamps.first().label()) + " repeats an earlier date";
    Suspect key = key();
    boolean named = key != null && key.text;
    if (!named && (orderIsGiven || 10 * repeats < rows)) {
      notes.add(repeat + "; returns were taken from row to row all the same.");
      return;
    }
    throw new CopulaException(
        repeat
            + ", so returns from row to row would mix several series; give --pivot "
            + (key == null ? "the column that names them" : key.column.label())
            + (named
                ? " for one variable each"
                : ", or take the rows as they stand with --row-order"));
  }

  /** A key's labels recur, and differ between nearly all rows of one date. */
  private @Nullable Suspect key() {
    for (Suspect suspect : suspects) {
      if (10 * suspect.repeatsToldApart >= 9 * repeats && 2 * suspect.labels.size() <= rows) {
        return suspect;
      }
    }
    return null;
  }
}
