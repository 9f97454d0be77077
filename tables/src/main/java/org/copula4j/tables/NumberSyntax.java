package org.copula4j.tables;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads numbers as people write them: grouped, in percent, with a currency sign, in brackets. */
final class NumberSyntax {
  private static final String MINUS = "-−–";
  private static final int LONGEST = 1100;

  private final char[] plain = new char[LONGEST + 16];
  private int length;

  /** The finite number in a cell, given the decimal mark, or NaN. */
  double parse(Row row, int cell, char decimalMark) {
    char mark = row.isTyped(cell) ? '.' : decimalMark;
    char[] text = row.chars();
    int from = row.from(cell);
    int to = row.to(cell);
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    double value =
        mark == '.' && isPlain(text, from, to)
            ? JavaDoubleParser.parseDouble(text, from, to - from)
            : parseDecorated(text, from, to, mark);
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  private static boolean isPlain(char[] text, int from, int to) {
    int first = text[from] == '-' ? from + 1 : from;
    int at = skipDigits(text, first, to);
    return at > first && (at == to || (text[at] == '.' && skipDigits(text, at + 1, to) == to));
  }

  private double parseDecorated(char[] text, int start, int end, char mark) {
    for (int at = start; at < end; at++) {
      if (text[at] >= '！' && text[at] <= '～') {
        return parseDecorated(narrowed(text, start, end), 0, end - start, mark);
      }
    }
    int from = start;
    int to = end;
    if (to - from > 3 && text[from] == '=' && text[from + 1] == '"' && text[to - 1] == '"') {
      from += 2; // ="12" and '12 are how exports force a spreadsheet to keep text.
      to--;
    } else if (text[from] == '\'') {
      from++;
    }
    int signs = 0;
    int percents = 0;
    int brackets = 0;
    boolean negative = false;
    for (; from < to && !isDigit(text[from]) && text[from] != mark; from++) {
      char c = text[from];
      if (c == '+' || c == '(' || MINUS.indexOf(c) >= 0) {
        signs++;
        negative = c != '+';
        brackets += c == '(' ? 1 : 0;
      } else if (c == '%') {
        percents++;
      } else if (!isOrnament(c)) {
        return Double.NaN;
      }
    }
    for (; from < to && !isDigit(text[to - 1]) && text[to - 1] != mark; to--) {
      char c = text[to - 1];
      if (MINUS.indexOf(c) >= 0) {
        signs++;
        negative = true;
      } else if (c == ')') {
        brackets--;
      } else if (c == '%') {
        percents++;
      } else if (!isOrnament(c)) {
        return Double.NaN;
      }
    }
    if (signs > 1
        || percents > 1
        || brackets != 0
        || !rewrite(text, from, to, mark, -2 * percents)) {
      return Double.NaN;
    }
    double size = JavaDoubleParser.parseDouble(plain, 0, length);
    return negative ? -size : size;
  }

  /** Replaces the full-width forms that East Asian keyboards type. */
  private static char[] narrowed(char[] text, int from, int to) {
    char[] narrow = new char[to - from];
    for (int i = 0; i < narrow.length; i++) {
      char c = text[from + i];
      narrow[i] = c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }
    return narrow;
  }

  /** Rewrites in Java's syntax. A percent moves the exponent, as a division would round twice. */
  private boolean rewrite(char[] text, int from, int to, char mark, int shift) {
    length = 0;
    int at = copyWholePart(text, from, to, mark);
    if (at < 0) {
      return false;
    }
    int digits = length;
    if (at < to && text[at] == mark) {
      plain[length++] = '.';
      at = copyDigits(text, at + 1, to);
      digits = length - 1;
    }
    int exponent = 0;
    if (at + 1 < to
        && (text[at] == 'e' || text[at] == 'E' || (text[at] == 'D' && !isDigit(text[at + 1])))) {
      int sign = MINUS.indexOf(text[++at]) >= 0 ? -1 : 1;
      at += sign < 0 || text[at] == '+' ? 1 : 0;
      if (at == to) {
        return false;
      }
      for (; at < to && isDigit(text[at]) && Math.abs(exponent) < 10_000; at++) {
        exponent = 10 * exponent + sign * (text[at] - '0');
      }
    }
    if (exponent + shift != 0) {
      String suffix = Integer.toString(exponent + shift);
      plain[length++] = 'e';
      suffix.getChars(0, suffix.length(), plain, length);
      length += suffix.length();
    }
    return digits > 0 && at == to;
  }

  /** Copies digits grouped as in 1,234,567 or 12,34,567; returns their end, or -1 if irregular. */
  private int copyWholePart(char[] text, int from, int to, char mark) {
    int at = copyDigits(text, from, to);
    char separator = at < to ? text[at] : mark;
    if (separator == mark || (".,'’".indexOf(separator) < 0 && !Character.isSpaceChar(separator))) {
      return at;
    }
    if (at == from || at - from > 3 || text[from] == '0') {
      return -1;
    }
    int group = 0;
    while (at < to && text[at] == separator) {
      int start = at + 1;
      at = copyDigits(text, start, to);
      boolean lakh = at - start == 2 && separator == ',' && group != 3;
      group = at - start;
      if (group != 3 && !lakh) {
        return -1;
      }
    }
    return group == 3 ? at : -1;
  }

  private int copyDigits(char[] text, int from, int to) {
    int end = skipDigits(text, from, to);
    System.arraycopy(text, from, plain, length, end - from);
    length += end - from;
    return end;
  }

  static int skipDigits(char[] text, int from, int to) {
    int at = from;
    while (at < to && isDigit(text[at])) {
      at++;
    }
    return at;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isOrnament(char c) {
    return Character.isSpaceChar(c) || Character.getType(c) == Character.CURRENCY_SYMBOL;
  }
}
