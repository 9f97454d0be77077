package org.copula4j.tables;

/** A cell kept for a message. */
record Cell(long line, String text) {
  static Cell of(Row row, int cell) {
    return new Cell(row.line(), row.text(cell));
  }

  String describe(String source, String column) {
    return Words.place(source, line, column) + ": " + Words.quote(text);
  }
}
