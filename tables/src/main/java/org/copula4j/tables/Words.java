package org.copula4j.tables;

import java.util.List;
import java.util.StringJoiner;

/** The pieces that messages are made of. */
final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 20;

  private Words() {}

  /** Quotes a file's text, shortened and without control characters. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    int end = Math.min(text.length(), LONGEST_QUOTE);
    end -= end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
    for (int i = 0; i < end; i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }

  static String list(List<String> names) {
    StringJoiner list = new StringJoiner(", ");
    for (String name : names.subList(0, Math.min(names.size(), LONGEST_LIST))) {
      list.add(quote(name));
    }
    return list + (names.size() > LONGEST_LIST ? ", ..." : "");
  }

  static String place(String source, long line, String column) {
    return source + ", line " + line + ", column " + column;
  }

  /** A note on lines that are not data, of which {@code first} is the first. */
  static String leftOut(int count, String kind, Row first) {
    String lines = count == 1 ? " line (line " : " lines (from line ";
    return "Left out "
        + count
        + " "
        + kind
        + lines
        + first.line()
        + ": "
        + quote(first.toString())
        + ").";
  }
}
