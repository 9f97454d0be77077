package org.copula4j.tables;

import org.copula4j.api.CopulaException;

/** The limits on a table. Its numbers get a third of the heap; ranks and fits need the rest. */
final class TableLimits {
  static final int MAX_LINE = 1 << 20;
  static final int MAX_COLUMNS = 16_384;

  private final String source;
  private final long limit;
  private long spent;

  TableLimits(String source, long heap) {
    this.source = source;
    this.limit = heap / 3;
  }

  long limit() {
    return limit;
  }

  int maxRows() {
    return (int) Math.min(limit / Double.BYTES, 2_000_000_000);
  }

  void spend(long bytes) {
    spent += bytes;
    if (spent > limit) {
      throw exceeded();
    }
  }

  /** Refuses early a file that, going by the share read so far, is far past the limit. */
  void project(double shareRead) {
    if (shareRead > 0 && spent > limit / 16 && spent / shareRead > 2.0 * limit) {
      throw exceeded();
    }
  }

  CopulaException exceeded() {
    return new CopulaException(
        source
            + " is too large: the limit for a table is a third of the heap, "
            + (limit >> 20)
            + " MB; pick fewer columns with --columns, use fewer rows, or raise the heap with Java's -Xmx option");
  }

  static CopulaException lineTooLong(String source, long line) {
    return new CopulaException(
        source
            + ", line "
            + line
            + ": the limit for a line is "
            + MAX_LINE
            + " characters and "
            + MAX_COLUMNS
            + " cells; look for a missing line end or closing quote");
  }
}
