package org.copula4j.cli.output;

import java.util.ArrayList;
import java.util.List;

/** The room that text takes on a terminal. */
final class TerminalText {
  /** The columns that output for people keeps within. */
  static final int WIDTH = 100;

  private TerminalText() {}

  /** Terminal cells: two for East Asian characters and emoji, none for combining marks. */
  static int width(String text) {
    return text.codePoints().map(TerminalText::width).sum();
  }

  private static int width(int c) {
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFF);
    return Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
  }

  /** Breaks text at blanks, and inside a word that is too long by itself. */
  static List<String> wrap(String text, int room) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (width(rest) > room) {
      int end = 0;
      for (int used = 0;
          used + width(rest.codePointAt(end)) <= room;
          end = rest.offsetByCodePoints(end, 1)) {
        used += width(rest.codePointAt(end));
      }
      int blank = rest.lastIndexOf(' ', end);
      lines.add(rest.substring(0, blank > 0 ? blank : end));
      rest = rest.substring(blank > 0 ? blank + 1 : end);
    }
    lines.add(rest);
    return lines;
  }
}
