package org.copula4j.cli.plot;

import java.util.Locale;
import java.util.SplittableRandom;

/** The choice of rows where there are too many. */
public final class Thinning {
  private Thinning() {}

  /** Returns at most so many row numbers in order: a random subset, but always the same. */
  public static int[] rows(int size, int most) {
    int[] rows = new int[Math.min(size, most)];
    SplittableRandom random = new SplittableRandom(0);
    for (int row = 0, taken = 0; taken < rows.length; row++) {
      if (random.nextInt(size - row) < rows.length - taken) {
        rows[taken++] = row;
      }
    }
    return rows;
  }

  /** Returns a count with its thousands marked. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
