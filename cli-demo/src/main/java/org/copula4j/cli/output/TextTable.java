package org.copula4j.cli.output;

import java.util.ArrayList;
import java.util.List;

/** A table for people: columns of numbers align right, all others left. */
public final class TextTable {
  private final List<String[]> lines = new ArrayList<>();
  private final int[] widths;
  private final boolean[] holdsText;

  private TextTable(List<String> headings) {
    widths = new int[headings.size()];
    holdsText = new boolean[headings.size()];
    add(headings);
  }

  /** Starts a table with these headings. If all are empty, it has no heading line. */
  public static TextTable of(List<String> headings) {
    return new TextTable(headings);
  }

  /** Starts a table with these headings. */
  public static TextTable of(String... headings) {
    return of(List.of(headings));
  }

  /** Adds a row with one cell for each heading; {@link NumberText} words the numbers. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row with one cell for each heading. */
  public TextTable row(List<String> cells) {
    add(cells);
    for (int j = 0; j < widths.length; j++) {
      holdsText[j] |= !looksNumeric(cells.get(j));
    }
    return this;
  }

  private void add(List<String> cells) {
    if (cells.size() != widths.length) {
      throw new IllegalArgumentException(cells + " does not fit " + widths.length + " columns");
    }
    String[] line = new String[widths.length];
    for (int j = 0; j < line.length; j++) {
      line[j] = printable(cells.get(j));
      widths[j] = Math.max(widths[j], width(line[j]));
    }
    lines.add(line);
  }

  private static boolean looksNumeric(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if ("0123456789+-.,eE%<".indexOf(cell.charAt(i)) < 0) {
        return cell.endsWith("Infinity");
      }
    }
    return true;
  }

  /** A name from a file must not break a line or steer the terminal. */
  private static String printable(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }

  /** Terminal cells: two for East Asian characters, none for combining marks. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      boolean wide =
          (c >= 0x2E80 && c <= 0xA4CF)
              || (c >= 0xAC00 && c <= 0xD7A3)
              || (c >= 0xFF01 && c <= 0xFF60);
      width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return width;
  }

  /** The table's lines, each ended by a line feed. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String[] cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < cells.length; j++) {
        String padding = " ".repeat(widths[j] - width(cells[j]));
        line.append(holdsText[j] ? cells[j] : padding)
            .append(holdsText[j] ? padding : cells[j])
            .append("  ");
      }
      String trimmed = line.toString().stripTrailing();
      if (!trimmed.isEmpty() || !text.isEmpty()) {
        text.append(trimmed).append('\n');
      }
    }
    return text.toString();
  }
}
