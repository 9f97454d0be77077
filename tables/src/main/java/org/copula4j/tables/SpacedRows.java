package org.copula4j.tables;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Rows of text whose cells are set apart by runs of spaces or tabs. Quotes protect spaces. */
final class SpacedRows implements RowSource {
  private final String source;
  private final Reader text;
  private final int gap;
  private final char[] buffer = new char[8192];
  private int position;
  private int filled;
  private char[] line = new char[256];
  private long lineNumber;
  private boolean afterReturn;

  /** A {@code gap} of 2 leaves single spaces inside cells. */
  SpacedRows(String source, Reader text, int gap, long skipped) {
    this.source = source;
    this.text = text;
    this.gap = gap;
    this.lineNumber = skipped;
  }

  @Override
  public boolean next(Row row) throws IOException {
    row.start(++lineNumber);
    int length = readLine();
    for (int at = 0; at < length; at++) {
      if (line[at] <= ' ') {
        continue;
      }
      int start = at;
      int closing = line[at] == '"' ? closingQuote(at, length) : -1;
      at = Math.max(at, closing);
      while (at < length && !isGap(at, length)) {
        at++;
      }
      int quotes = closing == at - 1 && closing > start ? 1 : 0;
      row.add(line, start + quotes, at - start - 2 * quotes);
      if (row.isOverLimit()) {
        throw TableLimits.lineTooLong(source, lineNumber);
      }
    }
    return length >= 0;
  }

  private boolean isGap(int at, int length) {
    return line[at] == '\t'
        || (line[at] == ' ' && (gap == 1 || at + 1 == length || line[at + 1] <= ' '));
  }

  private int closingQuote(int opening, int length) {
    for (int at = opening + 1; at < length; at++) {
      if (line[at] == '"') {
        return at;
      }
    }
    return -1;
  }

  /** The length of the next line, or -1. BufferedReader would follow an endless line for ever. */
  private int readLine() throws IOException {
    int length = 0;
    while (true) {
      if (position >= filled) {
        position = 0;
        filled = text.read(buffer);
        if (filled < 0) {
          return length > 0 ? length : -1;
        }
      }
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return length;
      }
      if (length == TableLimits.MAX_LINE) {
        throw TableLimits.lineTooLong(source, lineNumber);
      }
      if (length == line.length) {
        line = Arrays.copyOf(line, 2 * length);
      }
      line[length++] = c;
    }
  }

  @Override
  public char delimiter() {
    return SPACES;
  }

  @Override
  public void close() {}
}
