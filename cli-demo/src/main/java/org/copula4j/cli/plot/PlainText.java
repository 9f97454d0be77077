package org.copula4j.cli.plot;

/** A user's text, made fit for one line of a picture. */
final class PlainText {
  private PlainText() {}

  /** Replaces what XML cannot hold, and cuts the text to so many characters. */
  static String of(String text, int longest) {
    int[] points = text.codePoints().map(PlainText::printable).toArray();
    return points.length <= longest
        ? new String(points, 0, points.length)
        : new String(points, 0, longest - 1) + "…";
  }

  /** Drops halves of surrogate pairs, which remain where a line was broken inside a word. */
  static String whole(String text) {
    return text.codePoints()
        .filter(point -> Character.getType(point) != Character.SURROGATE)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private static int printable(int point) {
    if (Character.isISOControl(point)) {
      return ' ';
    }
    boolean illegal =
        Character.getType(point) == Character.SURROGATE || point == 0xfffe || point == 0xffff;
    return illegal ? 0xfffd : point;
  }
}
