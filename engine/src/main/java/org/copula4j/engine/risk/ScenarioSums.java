package org.copula4j.engine.risk;

import java.io.Serializable;
import java.util.Arrays;

/** Scenarios that are not kept: their number, and the sum of each weighted variable. */
final class ScenarioSums implements Serializable {
  private static final long serialVersionUID = 1L;

  private long count;

  /** Empty until there is a scenario, which keeps the unused groups of a tally small. */
  private ExactSum[] parts = {};

  long count() {
    return count;
  }

  /** Adds a scenario whose weighted variables stand in {@code values} from {@code from} on. */
  void add(double[] values, int from, int width) {
    count++;
    widen(width);
    for (int j = 0; j < width; j++) {
      parts[j].add(values[from + j]);
    }
  }

  void add(ScenarioSums other) {
    count += other.count;
    widen(other.parts.length);
    for (int j = 0; j < other.parts.length; j++) {
      parts[j].add(other.parts[j]);
    }
  }

  double partOver(int variable, double divisor) {
    return parts.length == 0 ? 0 : parts[variable].over(divisor);
  }

  private void widen(int width) {
    if (parts.length < width) {
      parts = new ExactSum[width];
      Arrays.setAll(parts, j -> new ExactSum());
    }
  }
}
