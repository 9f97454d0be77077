package org.copula4j.cli.plot;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.copula4j.engine.data.PseudoObservations;

/** The choice of rows where there are too many. */
public final class Thinning {
  private Thinning() {}

  /**
   * Returns the rows of at most so many observations, in order: a random subset, but always the
   * same. A row of weight w stands for w observations, and may come as often.
   */
  public static int[] observations(PseudoObservations data, int most) {
    long all = Math.round(data.totalWeight());
    long[] chosen = subset(all, (int) Math.min(all, most));
    int[] rows = new int[chosen.length];
    int row = 0;
    double reached = data.weight(0);
    for (int k = 0; k < rows.length; k++) {
      while (reached < (chosen[k] + 0.5) * data.totalWeight() / all && row < data.size() - 1) {
        reached += data.weight(++row);
      }
      rows[k] = row;
    }
    return rows;
  }

  /** Floyd's sample without replacement, whose cost does not grow with the size. */
  private static long[] subset(long size, int count) {
    SplittableRandom random = new SplittableRandom(0);
    Set<Long> chosen = new HashSet<>();
    for (long last = size - count; last < size; last++) {
      if (!chosen.add(random.nextLong(last + 1))) {
        chosen.add(last);
      }
    }
    return chosen.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  /** Returns the number of observations with its thousands marked. */
  public static String count(PseudoObservations data) {
    return count(Math.round(data.totalWeight()));
  }

  /** Returns a count with its thousands marked. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
