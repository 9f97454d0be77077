package org.copula4j.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/**
 * Sifts the lines below the header: data goes on; comments, footers and repeated headers do not.
 */
final class Body {
  /** Receives the rows of data. */
  interface Sink {
    void accept(Row row);
  }

  private static final int LONGEST_FOOTER = 30;
  private static final List<String> TOTALS =
      List.of(
          "total", "totals", "total:", "grand total", "sum", "summe", "gesamt", "average", "mean");

  private final String source;
  private final Cells cells;
  private final char delimiter;
  private final int width;
  private final @Nullable Row header;
  private final Sink sink;

  /** Lines that are a footer if no data follows. */
  private final List<Row> held = new ArrayList<>();

  private final Tally asides = new Tally();
  private final Tally shortRows = new Tally();

  private static final class Tally {
    private int count;
    private @Nullable Row first;

    void add(Row row) {
      if (count++ == 0) {
        first = row.copy();
      }
    }
  }

  Body(String source, Cells cells, char delimiter, int width, @Nullable Row header, Sink sink) {
    this.source = source;
    this.cells = cells;
    this.delimiter = delimiter;
    this.width = width;
    this.header = header;
    this.sink = sink;
  }

  void add(Row row) {
    if (row.length() == 0) {
      return;
    }
    if (!NumberSyntax.isDigit(row.chars()[0])) {
      if (Layout.isComment(row, cells) || (header != null && row.hasSameCells(header))) {
        asides.add(row);
        return;
      }
      if (held.size() < LONGEST_FOOTER && couldBeFooter(row)) {
        held.add(row.copy());
        return;
      }
    }
    if (!held.isEmpty()) {
      for (Row earlier : held) {
        pass(earlier);
      }
      held.clear();
    }
    pass(row);
  }

  private boolean couldBeFooter(Row row) {
    char first = row.chars()[0];
    if (width == 1 || first == '-' || row.isEmpty(0)) {
      return false;
    }
    if (row.to(0) <= "grand total".length()
        && TOTALS.contains(row.text(0).toLowerCase(Locale.ROOT))) {
      return true;
    }
    boolean prose =
        row.extent() == 1
            || (row.size() != width && (delimiter == RowSource.SPACES || !cells.hasNumber(row)));
    return prose && cells.kind(row, 0) == Cells.Kind.TEXT;
  }

  private void pass(Row row) {
    // Between spaces there is no telling which cell is the absent one.
    if (row.extent() > width || (row.size() < width && delimiter == RowSource.SPACES)) {
      throw new CopulaException(
          source
              + ", line "
              + row.line()
              + ": "
              + Words.quote(row.toString())
              + " has "
              + row.extent()
              + " cells, but the table has "
              + width
              + " columns; "
              + (row.size() < width
                  ? "write NA for a missing value"
                  : "quote cells that contain the delimiter")
              + ", or set the layout with --delimiter and --skip");
    }
    if (row.size() < width
        && delimiter != RowSource.NONE
        && (header == null || row.size() < header.extent())) {
      shortRows.add(row);
    }
    sink.accept(row);
  }

  void finish(List<String> notes) {
    if (asides.first != null) {
      notes.add(Words.leftOut(asides.count, "comment or repeated header", asides.first));
    }
    if (!held.isEmpty()) {
      notes.add(Words.leftOut(held.size(), "footer", held.get(0)));
    }
    if (shortRows.first != null) {
      notes.add(
          "Lines with fewer than "
              + width
              + " cells: "
              + shortRows.count
              + ", from line "
              + shortRows.first.line()
              + ". Their last values count as missing.");
    }
  }
}
