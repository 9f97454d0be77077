package org.copula4j.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.StringJoiner;

/** Comma-separated rows under a header whose names stay text in a spreadsheet. */
final class CsvEncoder implements RowEncoder {
  private static final int NUMBERS_PER_BATCH = 128;

  private final List<String> names;

  CsvEncoder(List<String> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("A CSV file needs a column.");
    }
    this.names = List.copyOf(names);
  }

  @Override
  public byte[] header() {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (String name : names) {
      line.add(asText(name));
    }
    return line.toString().getBytes(UTF_8);
  }

  /** Quotes alone do not stop a spreadsheet from running a formula; a leading apostrophe does. */
  static String asText(String name) {
    String visible = name.strip();
    boolean formula = !visible.isEmpty() && "=+-@＝＋－＠".indexOf(visible.charAt(0)) >= 0;
    boolean quoted = formula || visible.isEmpty() || !visible.equals(name);
    for (int i = 0; i < name.length(); i++) {
      quoted |= ",;\"#\t\r\n".indexOf(name.charAt(i)) >= 0;
    }
    return quoted ? (formula ? "\"'" : "\"") + name.replace("\"", "\"\"") + '"' : name;
  }

  @Override
  public int capacity(int rows) {
    return Math.toIntExact(
        (long) rows * names.size() * (DoubleText.MAX_LENGTH + 1) + DoubleText.ROOM);
  }

  @Override
  public int encode(double[][] columns, int rows, byte[] buffer) {
    if (columns.length != names.size()) {
      throw new IllegalArgumentException(columns.length + " columns for the names " + names);
    }
    int width = columns.length;
    int batch = Math.max(1, NUMBERS_PER_BATCH / width);
    DoubleText text = new DoubleText(batch * width);
    int at = 0;
    for (int first = 0; first < rows; first += batch) {
      int lines = Math.min(batch, rows - first);
      for (int j = 0; j < width; j++) {
        for (int line = 0; line < lines; line++) {
          text.values[line * width + j] = columns[j][first + line];
        }
      }
      text.convert(lines * width);
      at = writeLines(text, lines, buffer, at);
    }
    return at;
  }

  private int writeLines(DoubleText text, int lines, byte[] buffer, int start) {
    int width = names.size();
    int at = start;
    int column = 0;
    for (int i = 0; i < lines * width; i++) {
      at = text.write(i, buffer, at);
      column = column + 1 == width ? 0 : column + 1;
      buffer[at++] = (byte) (column == 0 ? '\n' : ',');
    }
    return at;
  }
}
