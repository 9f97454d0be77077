package org.copula4j.tables;

import java.util.Arrays;
import java.util.StringJoiner;

/** One line's trimmed cells in a reusable buffer. Cells beyond the last one read as empty. */
final class Row {
  private char[] chars = new char[64];
  private int[] bounds = new int[9];
  private boolean[] typed = new boolean[8];
  private int size;
  private long line;

  void start(long lineNumber) {
    line = lineNumber;
    size = 0;
  }

  void add(char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && isSpace(source[from])) {
      from++;
    }
    while (from < to && isSpace(source[to - 1])) {
      to--;
    }
    if (size == typed.length) {
      typed = Arrays.copyOf(typed, 2 * size);
      bounds = Arrays.copyOf(bounds, 2 * size + 1);
    }
    int end = bounds[size] + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    System.arraycopy(source, from, chars, bounds[size], to - from);
    typed[size] = false;
    bounds[++size] = end;
  }

  void add(String text) {
    add(text.toCharArray(), 0, text.length());
  }

  /** Adds a spreadsheet's number, which has a decimal point whatever the text cells have. */
  void addTyped(String number) {
    add(number);
    typed[size - 1] = true;
  }

  /** Includes no-break and zero-width spaces, and the byte-order marks of joined files. */
  static boolean isSpace(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || (c >= 0x200B && c <= 0x200F) || c == 0xFEFF));
  }

  Row copy() {
    Row copy = new Row();
    copy.chars = Arrays.copyOf(chars, length());
    copy.bounds = Arrays.copyOf(bounds, size + 1);
    copy.typed = Arrays.copyOf(typed, size);
    copy.size = size;
    copy.line = line;
    return copy;
  }

  long line() {
    return line;
  }

  int size() {
    return size;
  }

  /** The number of characters in all cells. */
  int length() {
    return bounds[size];
  }

  boolean isOverLimit() {
    return size > TableLimits.MAX_COLUMNS || length() > TableLimits.MAX_LINE;
  }

  /** The number of cells up to the last one that is not empty. */
  int extent() {
    int extent = size;
    while (extent > 0 && isEmpty(extent - 1)) {
      extent--;
    }
    return extent;
  }

  char[] chars() {
    return chars;
  }

  int from(int cell) {
    return bounds[Math.min(cell, size)];
  }

  int to(int cell) {
    return bounds[Math.min(cell + 1, size)];
  }

  boolean isEmpty(int cell) {
    return from(cell) == to(cell);
  }

  boolean isTyped(int cell) {
    return cell < size && typed[cell];
  }

  String text(int cell) {
    return new String(chars, from(cell), to(cell) - from(cell));
  }

  boolean hasSameCells(Row other) {
    return Arrays.equals(bounds, 0, size + 1, other.bounds, 0, other.size + 1)
        && Arrays.equals(chars, 0, length(), other.chars, 0, other.length());
  }

  @Override
  public String toString() {
    StringJoiner cells = new StringJoiner(" ");
    for (int cell = 0; cell < size; cell++) {
      cells.add(text(cell));
    }
    return cells.toString().strip();
  }
}
