package org.copula4j.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;

/** Finds the names and the entries of a {@link CorrelationTable} among a file's rows. */
final class CorrelationScan {
  /** Several times what the largest model's matrix takes. */
  private static final int MOST_ROWS = 5000;

  private static final int MOST_CELLS = 2_500_000;
  private static final int MOST_CHARACTERS = 50_000_000;

  /** Forgives the rounding of a matrix that another program computed. */
  private static final double ROUNDING = 1e-9;

  private final String source;
  private final Cells cells;
  private final List<String> notes;
  private final List<Row> body;
  private final List<String> names;

  /** The cell at which a row's entries start: 1 if it has a name. */
  private final int start;

  static CorrelationTable read(Input input) {
    String source = input.source();
    Cells cells = new Cells(List.of());
    List<String> notes = new ArrayList<>();
    TableLimits budget = new TableLimits(source, Runtime.getRuntime().maxMemory());
    List<Row> rows = new ArrayList<>();
    try (input;
        RowSource lines = input.rows(new Settings(), cells, budget, notes)) {
      long size = 0;
      long entries = 0;
      for (Row row = new Row(); lines.next(row); ) {
        if (row.length() > 0) {
          rows.add(row.copy());
          size += row.length() + row.size();
          entries += row.extent();
        }
        if (rows.size() > MOST_ROWS || entries > MOST_CELLS || size > MOST_CHARACTERS) {
          throw new CopulaException(
              source
                  + " is too long for a matrix; give one row and one column for each of at most 1000 variables");
        }
      }
    } catch (IOException e) {
      throw input.failed(e);
    }
    return new CorrelationScan(source, cells, notes, rows).table();
  }

  private CorrelationScan(String source, Cells cells, List<String> notes, List<Row> rows) {
    this.source = source;
    this.cells = cells;
    this.notes = notes;
    int first = 0;
    int end = rows.size();
    while (first < end && !isEntries(rows.get(first))) {
      first++;
    }
    while (first < end && !isEntries(rows.get(end - 1))) {
      end--;
    }
    if (end - first < 2) {
      throw new CopulaException(
          source
              + " has "
              + (first == end ? "no" : "only one")
              + " row of numbers; give a matrix, with a row for each variable");
    }
    boolean numbered = isNumberedHeader(rows.subList(first, end));
    first += numbered ? 1 : 0;
    Row header = first > 0 && rows.get(first - 1).extent() > 1 ? rows.get(first - 1) : null;
    int titles = header == null ? first : first - 1;
    if (titles > 0) {
      notes.add(Words.leftOut(titles, "title", rows.get(0)));
    }
    if (end < rows.size()) {
      notes.add(Words.leftOut(rows.size() - end, "closing", rows.get(end)));
    }
    body = new ArrayList<>(rows.subList(first, end));
    start = numbered || !isNumber(body.get(0), 0) ? 1 : 0;
    int width = body.stream().mapToInt(Row::extent).max().orElseThrow() - start;
    if (width != body.size()) {
      throw new CopulaException(
          source
              + " has "
              + body.size()
              + " rows of up to "
              + width
              + " entries; a matrix has a row and a column for each variable, with 1 on its diagonal");
    }
    List<String> ofRows =
        start == 0 ? List.of() : distinct(body.stream().map(row -> row.text(0)).toList(), "row");
    names = header == null ? ofRows : namesIn(header);
    if (!ofRows.isEmpty()) {
      sortRows(ofRows);
    }
  }

  private boolean isNumber(Row row, int cell) {
    return !Double.isNaN(cells.anyNumber(row, cell));
  }

  private boolean isEntries(Row row) {
    return cells.hasNumber(row) && !Layout.isComment(row, cells);
  }

  /** Names such as 1, 2, 3 or years show by standing before the rows too. */
  private boolean isNumberedHeader(List<Row> rows) {
    Row first = rows.get(0);
    return rows.size() > 2
        && !isNumber(first, 0)
        && first.extent() == rows.size()
        && IntStream.range(1, rows.size()).allMatch(k -> first.text(k).equals(rows.get(k).text(0)));
  }

  private List<String> namesIn(Row header) {
    // R writes nothing in the corner.
    int corner = header.extent() > body.size() || header.isEmpty(0) ? start : 0;
    if (header.extent() - corner != body.size()) {
      throw new CopulaException(
          source
              + ", line "
              + header.line()
              + " has "
              + (header.extent() - corner)
              + " names, but the matrix has "
              + body.size()
              + " rows; give one name for each");
    }
    return distinct(
        IntStream.range(corner, header.extent()).mapToObj(header::text).toList(), "column");
  }

  private List<String> distinct(List<String> labels, String noun) {
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      if (label.isEmpty()) {
        throw new CopulaException(
            source
                + ": "
                + noun
                + " "
                + (seen.size() + 1)
                + " of the matrix has no name; name all or none");
      } else if (!seen.add(label)) {
        throw new CopulaException(
            source
                + " has two "
                + noun
                + "s named "
                + Words.quote(label)
                + "; give each its own name");
      }
    }
    return labels;
  }

  /** Puts the rows in the order of the columns. */
  private void sortRows(List<String> ofRows) {
    List<Row> asRead = List.copyOf(body);
    List<String> lower = ofRows.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    Set<Integer> taken = new HashSet<>();
    for (int j = 0; j < names.size(); j++) {
      String name = names.get(j);
      int row =
          ofRows.contains(name)
              ? ofRows.indexOf(name)
              : lower.indexOf(name.toLowerCase(Locale.ROOT));
      if (row < 0 || !taken.add(row)) {
        throw new CopulaException(
            source
                + " has a column "
                + Words.quote(name)
                + ", but its rows are named "
                + Words.list(ofRows)
                + "; make the names agree");
      }
      body.set(j, asRead.get(row));
    }
    if (!body.equals(asRead)) {
      notes.add("The rows of " + source + " were matched with its columns by name.");
    }
  }

  private CorrelationTable table() {
    int d = body.size();
    char mark = entriesUnder(',') > entriesUnder('.') ? ',' : '.';
    double[][] values = new double[d][d];
    for (int i = 0; i < d; i++) {
      if (!(Math.abs(entry(i, i, mark) - 1) <= ROUNDING)) {
        throw new CopulaException(cell(i, i) + " is on the diagonal, which must be 1 or 100%");
      }
      values[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double below = entry(i, j, mark);
        double above = entry(j, i, mark);
        if (Double.isNaN(below) && Double.isNaN(above)) {
          throw new CopulaException(
              cell(i, j) + " is missing on both sides of the diagonal; write 0 for no correlation");
        } else if (Math.abs(below - above) > ROUNDING) {
          throw new CopulaException(
              cell(i, j)
                  + " differs from "
                  + Words.quote(body.get(j).text(start + i))
                  + " across the diagonal, in line "
                  + body.get(j).line()
                  + "; make them equal, or leave one triangle empty");
        }
        values[i][j] = Math.max(-1, Math.min(1, Double.isNaN(below) ? above : below));
        values[j][i] = values[i][j];
      }
    }
    return new CorrelationTable(names, values, notes);
  }

  /** Counts the cells that are correlations under a decimal mark, which settles 1,000 too. */
  private long entriesUnder(char mark) {
    return body.stream()
        .mapToLong(
            row ->
                IntStream.range(start, row.size())
                    .filter(
                        cell -> Math.abs(cells.numbers().parse(row, cell, mark)) <= 1 + ROUNDING)
                    .count())
        .sum();
  }

  /** Returns NaN for an entry that is left out. */
  private double entry(int i, int j, char mark) {
    double value = cells.numbers().parse(body.get(i), start + j, mark);
    if (!(Math.abs(value) <= 1 + ROUNDING) && !cells.isMissing(body.get(i), start + j)) {
      throw new CopulaException(
          cell(i, j)
              + " is no correlation; write a number from -1 to 1, or a percentage with its % sign");
    }
    return value;
  }

  private String cell(int i, int j) {
    return Cell.of(body.get(i), start + j)
        .describe(source, names.isEmpty() ? Integer.toString(j + 1) : Words.quote(names.get(j)));
  }
}
