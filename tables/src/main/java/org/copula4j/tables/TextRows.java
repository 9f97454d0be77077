package org.copula4j.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.copula4j.api.CopulaException;

/** Finds the delimiter of a text by trying each one on its first lines. */
final class TextRows {
  private static final int SAMPLE_LINES = 100;

  /** In order of precedence: commas and spaces also occur inside numbers and labels. */
  private static final String DELIMITERS = "\t;|, ";

  private final String source;
  private final String sample;
  private final Cells cells;

  /** How a delimiter does: the usual number of cells, the rows that have it, and their worth. */
  private record Trial(int width, int evenRows, int score) {}

  private TextRows(String source, String sample, Cells cells) {
    this.source = source;
    this.sample = sample;
    this.cells = cells;
  }

  static RowSource open(
      String source, Reader decoded, Settings options, Cells cells, List<String> notes)
      throws IOException {
    BufferedReader text = new BufferedReader(decoded);
    skipIf(text, 0xFEFF);
    long skipped = options.skip;
    skipLines(text, skipped);
    String sample = readSample(text);
    if (isBinary(sample)) {
      throw new CopulaException(
          source
              + " is not text or an .xlsx workbook; save it as CSV, or name its encoding with --encoding");
    }
    char delimiter = options.delimiter == null ? RowSource.NONE : options.delimiter;
    if (sample.regionMatches(true, 0, "sep=", 0, 4)
        && sample.length() > 5
        && "\r\n".indexOf(sample.charAt(5)) >= 0
        && DELIMITERS.indexOf(sample.charAt(4)) >= 0) {
      // Excel's own way to declare the delimiter.
      delimiter = delimiter == RowSource.NONE ? sample.charAt(4) : delimiter;
      sample = sample.substring(5);
    }
    TextRows trials = new TextRows(source, sample, cells);
    delimiter = delimiter == RowSource.NONE ? trials.bestDelimiter() : delimiter;
    int gap = delimiter == RowSource.SPACES ? trials.bestGap() : 1;
    return trials.split(new FramedReader(sample, text, ""), delimiter, gap, skipped, notes);
  }

  private static void skipIf(BufferedReader text, int expected) throws IOException {
    text.mark(1);
    if (text.read() != expected) {
      text.reset();
    }
  }

  private static void skipLines(BufferedReader text, long count) throws IOException {
    for (long left = count; left > 0; ) {
      int c = text.read();
      if (c == '\r') {
        skipIf(text, '\n');
      }
      left = c < 0 ? 0 : c == '\r' || c == '\n' ? left - 1 : left;
    }
  }

  private static String readSample(Reader text) throws IOException {
    StringBuilder sample = new StringBuilder();
    boolean digits = false;
    for (int lines = 0; lines < SAMPLE_LINES && sample.length() < TableLimits.MAX_LINE; ) {
      int c = text.read();
      if (c < 0) {
        break;
      }
      sample.append((char) c);
      if (digits && (c == '\n' || c == '\r')) {
        lines += sample.length() > 1 << 16 ? SAMPLE_LINES / 4 : 1;
        digits = false;
      }
      digits |= c >= '0' && c <= '9';
    }
    return sample.toString();
  }

  /** Some exports pad text with NUL, so other control characters must confirm it. */
  private static boolean isBinary(String sample) {
    int nuls = 0;
    int controls = 0;
    for (int i = 0; i < sample.length(); i++) {
      nuls += sample.charAt(i) == 0 ? 1 : 0;
      controls += sample.charAt(i) > 0 && sample.charAt(i) < '\t' ? 1 : 0;
    }
    return nuls > 0 && (controls > 0 || 2 * nuls > sample.length());
  }

  private RowSource split(Reader text, char delimiter, int gap, long skipped, List<String> notes) {
    if (delimiter == RowSource.SPACES) {
      return new SpacedRows(source, text, gap, skipped);
    }
    boolean padded = sample.contains(delimiter + " \"") || sample.contains("  \"");
    return new DelimitedRows(source, text, delimiter, padded, skipped, notes);
  }

  private char bestDelimiter() throws IOException {
    int[] scores = new int[DELIMITERS.length()];
    int best = 0;
    for (int i = 0; i < scores.length; i++) {
      if (sample.indexOf(DELIMITERS.charAt(i)) >= 0) {
        scores[i] = trial(DELIMITERS.charAt(i), 1).score;
        best = Math.max(best, scores[i]);
      }
    }
    for (int i = 0; i < scores.length; i++) {
      if (2 * scores[i] > best) {
        return DELIMITERS.charAt(i);
      }
    }
    int lineEnd = sample.indexOf('\n');
    for (char delimiter : new char[] {'\t', '|'}) {
      // Labels alone: it stands among the names and below them.
      if (sample.lastIndexOf(delimiter, lineEnd) > 0 && sample.indexOf(delimiter, lineEnd) > 0) {
        return delimiter;
      }
    }
    // One column, or no numbers. A comma is then a delimiter only if the header has one too.
    int firstComma = sample.indexOf(',');
    return firstComma >= 0 && sample.lastIndexOf('\n', firstComma) < 0 && sample.indexOf(';') < 0
        ? ','
        : ';';
  }

  /** Two spaces are the gap where single ones belong to names, dates or numbers. */
  private int bestGap() throws IOException {
    Trial wide = trial(RowSource.SPACES, 2);
    return wide.score > 0 && wide.evenRows > trial(RowSource.SPACES, 1).evenRows ? 2 : 1;
  }

  private Trial trial(char delimiter, int gap) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (RowSource split = split(new StringReader(sample), delimiter, gap, 0, new ArrayList<>())) {
      for (Row row = new Row(); split.next(row) && rows.size() < 10 * SAMPLE_LINES; ) {
        if (row.length() > 0) {
          rows.add(row.copy());
        }
      }
    } catch (CopulaException e) {
      // The sample may end inside a cell. A real fault shows again when the file is read.
    }
    int width = Layout.usualWidth(rows, cells);
    int evenRows = 0;
    int score = 0;
    for (Row row : rows) {
      evenRows += row.size() == width ? 1 : 0;
      for (int cell = 0; cell < row.size(); cell++) {
        Cells.Kind kind = cells.kind(row, cell);
        if (kind == Cells.Kind.TEXT) {
          score -= isGluedNumbers(row.text(cell)) ? 2 : 0;
        } else if (kind != Cells.Kind.MISSING && row.size() == width) {
          score++;
        }
      }
    }
    return new Trial(width, evenRows, width > 1 ? score : 0);
  }

  /** Whether a cell is like "75;1678": the sign of a split in the wrong places. */
  private static boolean isGluedNumbers(String text) {
    boolean glued = false;
    for (int i = 0; i < text.length(); i++) {
      if (DELIMITERS.indexOf(text.charAt(i)) >= 0) {
        glued = true;
      } else if ("0123456789.+-eE%".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return glued;
  }
}
