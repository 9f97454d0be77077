package org.copula4j.tables;

import java.util.Arrays;

/** The source line of each row, kept as runs of evenly spaced lines: most files are one run. */
final class LineIndex {
  private final TableLimits budget;
  private int[] firstRows = new int[4];
  private long[] firstLines = new long[4];
  private long[] steps = new long[4];
  private int runs;
  private int rows;

  LineIndex(TableLimits budget) {
    this.budget = budget;
  }

  void add(long line) {
    int last = runs - 1;
    if (runs > 0 && rows - firstRows[last] == 1) {
      steps[last] = line - firstLines[last];
    } else if (runs == 0 || line != lineIn(last, rows)) {
      if (runs == firstRows.length) {
        budget.spend((long) runs * (Integer.BYTES + 2 * Long.BYTES));
        firstRows = Arrays.copyOf(firstRows, 2 * runs);
        firstLines = Arrays.copyOf(firstLines, 2 * runs);
        steps = Arrays.copyOf(steps, 2 * runs);
      }
      firstRows[runs] = rows;
      firstLines[runs++] = line;
    }
    rows++;
  }

  long line(int read) {
    int found = Arrays.binarySearch(firstRows, 0, runs, read);
    return lineIn(found >= 0 ? found : -found - 2, read);
  }

  private long lineIn(int run, int row) {
    return firstLines[run] + (row - firstRows[run]) * steps[run];
  }
}
