package org.copula4j.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A table for people: columns of numbers align right, all others left. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int NARROWEST_WRAPPED = 16;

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
      widths[j] = Math.max(widths[j], TerminalText.width(line[j]));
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

  /** The table's lines, each ended by a line feed. */
  @Override
  public String toString() {
    return text(widths);
  }

  /** The table's lines, with the widest columns of text wrapped until they fit a terminal. */
  public String wrapped() {
    int[] narrowed = widths.clone();
    int gaps = GAP.length() * (widths.length - 1);
    for (int excess = Arrays.stream(widths).sum() + gaps - TerminalText.WIDTH;
        excess > 0;
        excess--) {
      IntStream.range(0, narrowed.length)
          .filter(j -> holdsText[j] && narrowed[j] > NARROWEST_WRAPPED)
          .boxed()
          .max(Comparator.comparingInt(j -> narrowed[j]))
          .ifPresent(j -> narrowed[j]--);
    }
    return text(narrowed);
  }

  private String text(int[] room) {
    StringBuilder text = new StringBuilder();
    for (String[] cells : lines) {
      List<List<String>> parts =
          IntStream.range(0, cells.length)
              .mapToObj(j -> TerminalText.wrap(cells[j], room[j]))
              .toList();
      int height = parts.stream().mapToInt(List::size).max().orElse(0);
      for (int k = 0; k < height; k++) {
        StringBuilder line = new StringBuilder();
        for (int j = 0; j < cells.length; j++) {
          String part = k < parts.get(j).size() ? parts.get(j).get(k) : "";
          String padding = " ".repeat(room[j] - TerminalText.width(part));
          line.append(holdsText[j] ? part + padding : padding + part).append(GAP);
        }
        String trimmed = line.toString().stripTrailing();
        if (!trimmed.isEmpty() || !text.isEmpty()) {
          text.append(trimmed).append('\n');
        }
      }
    }
    return text.toString();
  }

  /** Returns prose as lines that fit a terminal. */
  public static String paragraph(String text) {
    return of("").row(text).wrapped();
  }
}
