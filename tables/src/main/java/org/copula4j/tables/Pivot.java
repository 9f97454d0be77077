package org.copula4j.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.copula4j.api.CopulaException;

/** Turns a long table, with a row for each date and key, into one with a variable for each key. */
final class Pivot {
  private static final int ABSENT = -1;
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  private final String source;
  private final Settings options;
  private final Cells cells;
  private final TableLimits budget;
  private final Column key;
  private final Stamps stamps;
  private final Labels keys;
  private final Labels dates;

  /** What --columns names among the file's columns, and what else it names. */
  private final List<String> valueColumns = new ArrayList<>();

  private final List<String> wantedKeys = new ArrayList<>();

  /** The columns {@code among} are all but the key and the auxiliary ones. */
  Pivot(
      String source,
      Settings options,
      Cells cells,
      TableLimits budget,
      Layout layout,
      Column key,
      List<Column> among) {
    this.source = source;
    this.options = options;
    this.cells = cells;
    this.budget = budget;
    this.key = key;
    this.keys = new Labels(budget);
    this.dates = new Labels(budget);
    Stamps found = Stamps.find(among, layout, cells);
    this.stamps = found != null ? found : new Stamps(occasions(among, layout.data()));
  }

  /** Without dates, a period or a subject tells which rows belong together: its labels recur. */
  private Column occasions(List<Column> among, List<Row> head) {
    for (Column column : among.subList(0, Math.max(0, among.size() - 1))) {
      int cell = column.index();
      boolean labels = head.stream().noneMatch(row -> Math.abs(cells.anyNumber(row, cell) % 1) > 0);
      long distinct = head.stream().map(row -> row.text(cell)).distinct().count();
      boolean oneKey = head.stream().map(row -> row.text(key.index())).distinct().count() == 1;
      boolean named = !column.heading().text().isEmpty() || among.size() == 2;
      if (labels && distinct > 1 && (distinct < head.size() || (oneKey && named))) {
        return column;
      }
    }
    throw new CopulaException(
        source
            + " has no column of dates, periods or subjects before its values, to say which rows belong together; add one, or leave out --pivot");
  }

  /** The columns that hold no values. */
  List<Column> structure() {
    List<Column> structure = new ArrayList<>(stamps.columns());
    structure.add(key);
    return structure;
  }

  /** Returns the columns of values that --columns names, and takes its other words for keys. */
  List<String> valueColumns(List<Heading> headings, List<Row> head) {
    boolean numberedKeys =
        !head.isEmpty() && cells.kind(head.get(0), key.index()) == Cells.Kind.NUMBER;
    for (String word : options.columns) {
      List<Integer> found = Selection.matches(headings, word);
      if (found.isEmpty()
          || (numberedKeys && !Selection.isName(headings.get(found.get(0)), word))) {
        wantedKeys.add(word);
      } else if (structure().stream().noneMatch(column -> column.index() == found.get(0))) {
        valueColumns.add(word);
      }
    }
    return valueColumns;
  }

  void add(Row row) {
    // NA may well be a key: a ticker, or Namibia.
    boolean noKey = row.isEmpty(key.index());
    if (noKey || cells.isMissing(row, stamps.first().index())) {
      throw new CopulaException(
          Words.place(source, row.line(), (noKey ? key : stamps.first()).label())
              + ": the cell is missing, so --pivot cannot place the row; fill it in, or remove the row");
    }
    keys.add(canonical(row.text(key.index())), row.line());
    dates.add(stamps.of(row), row.line());
  }

  /** Keys that look alike are one, however their accents and spaces are encoded. */
  private static String canonical(String label) {
    return SPACES.matcher(Normalizer.normalize(label, Normalizer.Form.NFC)).replaceAll(" ");
  }

  /** A misspelt key shows as the one with the most gaps. */
  private String gaps(int[][] origins, List<Integer> chosen) {
    long all = 0;
    long most = 0;
    int sparsest = 0;
    for (int k = 0; k < origins.length; k++) {
      long own = Arrays.stream(origins[k]).filter(row -> row == ABSENT).count();
      all += own;
      sparsest = own > most ? k : sparsest;
      most = Math.max(most, own);
    }
    Cell first = keys.distinct().get(chosen.get(sparsest));
    return all == 0
        ? ""
        : " Gaps, which count as missing: "
            + all
            + ", of which "
            + Words.quote(first.text())
            + " (first on line "
            + first.line()
            + ") has "
            + most
            + ".";
  }

  /** Returns the wide table, oldest first, of the long one that holds the values. */
  Table widen(Table values, List<String> notes) {
    if (values.names().size() > 1 && valueColumns.isEmpty()) {
      throw new CopulaException(
          source
              + " has several columns of values, "
              + Words.list(values.names())
              + "; tell --pivot which to take with --columns");
    }
    List<Integer> chosen = chosenKeys();
    if ((long) chosen.size() * values.names().size() > TableLimits.MAX_COLUMNS) {
      throw new CopulaException(
          "--pivot "
              + key.label()
              + " would make more than the limit of "
              + TableLimits.MAX_COLUMNS
              + " variables; name another column, or pick some keys with --columns");
    }
    int[][] origins = origins(values, chosen);
    int[] firstRows = firstRows(origins);
    List<String> names = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();

    for (int k = 0; k < origins.length; k++) {

      for (int j = 0; j < values.names().size(); j++) {
        String label = keys.distinct().get(chosen.get(k)).text();
        names.add(values.names().size() == 1 ? label : label + " " + values.names().get(j));
        columns.add(gather(values.columns()[j], origins[k]));
      }
    }
    notes.add(
        "Pivoted "
            + Words.list(values.names())
            + " into one variable for each "
            + key.label()
            + " and one row for each "
            + stamps.first().label()
            + "."
            + gaps(origins, chosen));
    int perKey = values.names().size();
    Table.Lines inLong = values.lines();
    Table.Lines lines =
        (row, column) -> {
          int own = column < 0 ? ABSENT : origins[column / perKey][row];
          return inLong.of(own == ABSENT ? firstRows[row] : own, Table.Lines.ANY_COLUMN);
        };
    return new Table(
        new Table.Origin(source, true, lines, notes),
        Heading.of(names),
        columns.toArray(new double[0][]),
        auxiliary(values, origins));
  }

  private List<Integer> chosenKeys() {
    List<Heading> headings = Heading.of(keys.distinct().stream().map(Cell::text).toList());
    for (String word : wantedKeys) {
      if (Selection.matches(headings, word).stream()
          .noneMatch(i -> Selection.isName(headings.get(i), word))) {
        throw new CopulaException(
            source
                + " has no column "
                + Words.quote(word)
                + ", nor such a "
                + key.label()
                + "; give --columns a column of values, or some of "
                + Words.list(Heading.names(headings)));
      }
    }
    return wantedKeys.isEmpty()
        ? headings.stream().map(Heading::index).toList()
        : Selection.findEach(headings, wantedKeys, source, "key");
  }

  /** Returns the long table's row for each [chosen key][date that one of these has]. */
  private int[][] origins(Table values, List<Integer> chosen) {
    int[] slots = new int[keys.distinct().size()];
    Arrays.fill(slots, ABSENT);
    for (int k = 0; k < chosen.size(); k++) {
      slots[chosen.get(k)] = k;
    }
    double[] keyCodes = keys.drain();
    double[] dateCodes = dates.drain();
    int[] ranks =
        new Chronology(source, stamps.first().label(), options, cells).ranks(dates.distinct());
    int[] used = new int[ranks.length + 1];
    for (int row = 0; row < keyCodes.length; row++) {
      used[ranks[(int) dateCodes[row]] + 1] |= slots[(int) keyCodes[row]] == ABSENT ? 0 : 1;
    }
    for (int rank = 0; rank < ranks.length; rank++) {
      used[rank + 1] += used[rank]; // Now the number of dates in use below each rank.
    }
    int size = used[ranks.length];
    budget.spend(
        (long) size
            * chosen.size()
            * (Integer.BYTES + (long) Double.BYTES * values.names().size()));
    int[][] origins = new int[chosen.size()][size];
    for (int[] rows : origins) {
      Arrays.fill(rows, ABSENT);
    }
    for (int row = 0; row < keyCodes.length; row++) {
      int slot = slots[(int) keyCodes[row]];
      int date = used[ranks[(int) dateCodes[row]]];
      if (slot == ABSENT) {
        continue;
      }
      if (origins[slot][date] != ABSENT) {
        throw new CopulaException(
            source
                + ", lines "
                + values.line(origins[slot][date])
                + " and "
                + values.line(row)
                + ": "
                + Words.quote(keys.distinct().get((int) keyCodes[row]).text())
                + " has two rows for "
                + Words.quote(dates.distinct().get((int) dateCodes[row]).text())
                + "; remove one, or give --pivot the column that tells them apart");
      }
      origins[slot][date] = row;
    }
    return origins;
  }

  private static int[] firstRows(int[][] origins) {
    int[] first = new int[origins[0].length];
    Arrays.fill(first, Integer.MAX_VALUE);
    for (int[] rows : origins) {
      Arrays.setAll(first, i -> rows[i] == ABSENT ? first[i] : Math.min(first[i], rows[i]));
    }
    return first;
  }

  private static double[] gather(double[] values, int[] rows) {
    return Arrays.stream(rows)
        .mapToDouble(row -> row == ABSENT ? Double.NaN : values[row])
        .toArray();
  }

  /** An auxiliary column stays one column, so the rows of a date must agree on it. */
  private Map<String, double[]> auxiliary(Table values, int[][] origins) {
    Map<String, double[]> auxiliary = new HashMap<>();
    for (String name : options.auxiliary) {
      double[] common = gather(values.auxiliary(name), origins[0]);
      for (int[] rows : origins) {
        double[] own = gather(values.auxiliary(name), rows);
        for (int i = 0; i < own.length; i++) {
          if (Math.abs(own[i] - common[i]) > 0) {
            throw new CopulaException(
                Words.place(source, values.line(rows[i]), Words.quote(name))
                    + ": the value differs from another of its date, and --pivot keeps one for each date; make them equal, or give a wide table");
          }
          common[i] = Double.isNaN(own[i]) ? common[i] : own[i];
        }
      }
      auxiliary.put(name, common);
    }
    return auxiliary;
  }
}
