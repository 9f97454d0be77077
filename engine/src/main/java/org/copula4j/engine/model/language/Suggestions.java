package org.copula4j.engine.model.language;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;

/** Finds the name that a user most likely meant. */
public final class Suggestions {
  private static final int LONGEST_COMPARED = 40;

  private Suggestions() {}

  /** Returns "; did you mean 'x'?" or, if nothing is near, a list of the choices. */
  public static String hint(String typed, Collection<String> names) {
    if (names.isEmpty()) {
      return "; there are none";
    }
    String start = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED));
    String nearest = Collections.min(names, Comparator.comparingInt(name -> distance(start, name)));
    return distance(start, nearest) <= Math.max(1, start.length() / 3)
        ? "; did you mean '" + nearest + "'?"
        : "; choose from " + String.join(", ", names);
  }

  /** Counts insertions, deletions, changes and swaps; a name cut short or run on counts as one. */
  private static int distance(String a, String b) {
    if (Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a))) {
      return 1;
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
