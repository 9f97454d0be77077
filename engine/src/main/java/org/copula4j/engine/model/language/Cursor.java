package org.copula4j.engine.model.language;

import java.util.Locale;
import org.copula4j.api.CopulaException;

/** A position in a user's text, with the tokens that the grammars here share. */
final class Cursor {
  private static final int CONTEXT = 50;

  private final String text;
  private int position;

  Cursor(String text) {
    this.text = text;
  }

  /** Returns the position of the next token. */
  int position() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  void moveTo(int earlier) {
    position = earlier;
  }

  boolean atEnd() {
    return position() == text.length();
  }

  /** Returns the next token's first character, or 0 at the end. */
  char peek() {
    return at(position());
  }

  boolean accept(char symbol) {
    boolean matches = peek() == symbol;
    position += matches ? 1 : 0;
    return matches;
  }

  void expect(char symbol, String expectation) {
    if (!accept(symbol)) {
      throw expected(expectation);
    }
  }

  boolean atName() {
    return Character.isLetter(peek());
  }

  boolean atDigit() {
    return isDigit(peek()) || (peek() == '.' && isDigit(at(position + 1)));
  }

  /** Reads a name, in lower case. */
  String name() {
    int start = position();
    while (Character.isLetterOrDigit(at(position)) || at(position) == '_') {
      position++;
    }
    return text.substring(start, position).toLowerCase(Locale.ROOT);
  }

  /** Reads a number without a sign. */
  double number() {
    if (!atDigit()) {
      throw expected("a number");
    }
    int start = position;
    skipDigits();
    if (at(position) == '.') {
      position++;
      skipDigits();
    }
    int mantissaEnd = position;
    int digits = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
    if ((at(position) == 'e' || at(position) == 'E') && isDigit(at(digits))) {
      position = digits;
      skipDigits();
    }
    double value = Double.parseDouble(text.substring(start, position).replace('\u2212', '-'));
    if (Double.isInfinite(value)
        || (value == 0 && text.substring(start, mantissaEnd).chars().anyMatch(c -> c > '0'))) {
      throw error(start, "this number is beyond the range of a double");
    }
    return value;
  }

  /** Reads what stands between the quotation mark at the position and its partner. */
  String quoted() {
    int start = position();
    int end = text.indexOf(text.charAt(start), start + 1);
    if (end < 0) {
      throw error(start, "this quotation mark is never closed");
    }
    position = end + 1;
    return text.substring(start + 1, end);
  }

  CopulaException expected(String expectation) {
    String found = atEnd() ? "the text ends" : "found '" + text.charAt(position) + "'";
    return error(position, "expected " + expectation + ", but " + found);
  }

  /** Returns an error that shows the text around a position, with a mark under it. */
  CopulaException error(int at, String message) {
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(text.length(), at + CONTEXT);
    String before = (from > 0 ? "..." : "") + text.substring(from, at);
    String line = before + text.substring(at, to) + (to < text.length() ? "..." : "");
    return new CopulaException(
        "column "
            + (at + 1)
            + ": "
            + message
            + "\n  "
            + line.replaceAll("\\p{Cntrl}", " ")
            + "\n  "
            + " ".repeat(before.length())
            + "^");
  }

  private void skipDigits() {
    while (isDigit(at(position))) {
      position++;
    }
  }

  /** Reads the typographic minus, which pasted text brings, as a plain one. */
  private char at(int index) {
    char c = index < text.length() ? text.charAt(index) : 0;
    return c == '\u2212' ? '-' : c;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
