package org.copula4j.engine.risk;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The scenarios sorted against a bracket that is thought to hold one quantile. Only those strictly
 * inside are kept. Those on its ends are summed, since a discrete law may put most of them there.
 */
final class LevelTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double low;
  private final double high;

  /** The number of weighted variables that are tracked: all of them, or none. */
  private final int width;

  private long below;
  private final ScenarioSums atLow = new ScenarioSums();
  private final ScenarioSums atHigh = new ScenarioSums();
  private final ScenarioSums above = new ScenarioSums();
  private final ExactSum excess = new ExactSum();
  private final ExactSum squaredExcess = new ExactSum();

  /** For each scenario inside, its sum and then its weighted variables. */
  private double[] inside = {};

  private int used;

  /** What lies beyond a quantile; the excesses over it are means over all scenarios. */
  record Tail(ScenarioSums beyond, ScenarioSums at, double excess, double squaredExcess) {}

  LevelTally(double low, double high, int width) {
    this.low = low;
    this.high = high;
    this.width = width;
  }

  LevelTally emptyCopy() {
    return new LevelTally(low, high, width);
  }

  void add(double[] sums, double[][] columns, double[] weights, int rows) {
    double[] parts = new double[width];
    for (int i = 0; i < rows; i++) {
      double sum = sums[i];
      if (sum < low) {
        below++;
        continue;
      }
      for (int j = 0; j < width; j++) {
        parts[j] = weights[j] * columns[j][i];
      }
      if (sum > high) {
        above.add(parts, 0, width);
        excess.add(sum - high);
        squaredExcess.add((sum - high) * (sum - high));
      } else if (sum == low || sum == high) {
        (sum == low ? atLow : atHigh).add(parts, 0, width);
      } else {
        reserve(1 + width);
        inside[used] = sum;
        System.arraycopy(parts, 0, inside, used + 1, width);
        used += 1 + width;
      }
    }
  }

  void add(LevelTally other) {
    below += other.below;
    atLow.add(other.atLow);
    atHigh.add(other.atHigh);
    above.add(other.above);
    excess.add(other.excess);
    squaredExcess.add(other.squaredExcess);
    reserve(other.used);
    System.arraycopy(other.inside, 0, inside, used, other.used);
    used += other.used;
  }

  /** Returns the sum of each rank, from 1; an infinity for one that lies outside the bracket. */
  double[] orderStatistics(long... ranks) {
    double[] sorted = new double[used / (1 + width)];
    Arrays.setAll(sorted, i -> inside[i * (1 + width)]);
    Arrays.sort(sorted);
    return Arrays.stream(ranks)
        .mapToDouble(
            rank -> {
              long index = rank - below - atLow.count() - 1;
              if (index < 0) {
                return rank > below ? low : Double.NEGATIVE_INFINITY;
              } else if (index < sorted.length) {
                return sorted[(int) index];
              }
              return index - sorted.length < atHigh.count() ? high : Double.POSITIVE_INFINITY;
            })
        .toArray();
  }

  /** Returns the tail beyond a quantile in the bracket, among n scenarios. */
  Tail tail(double quantile, double n) {
    ScenarioSums beyond = new ScenarioSums();
    ScenarioSums at = new ScenarioSums();
    ExactSum first = new ExactSum();
    ExactSum second = new ExactSum();
    for (int i = 0; i < used; i += 1 + width) {
      double gap = inside[i] - quantile;
      if (gap >= 0) {
        (gap > 0 ? beyond : at).add(inside, i + 1, width);
        first.add(gap);
        second.add(gap * gap);
      }
    }
    if (quantile == low) {
      at.add(atLow);
    }
    (quantile == high ? at : beyond).add(atHigh);
    beyond.add(above);
    double share = (above.count() + atHigh.count()) / n;
    double gap = share > 0 ? high - quantile : 0;
    return new Tail(
        beyond,
        at,
        first.over(n) + excess.over(n) + share * gap,
        second.over(n) + squaredExcess.over(n) + gap * (2 * excess.over(n) + share * gap));
  }

  private void reserve(int more) {
    if (used + more > inside.length) {
      inside = Arrays.copyOf(inside, Math.max(used + more, used + used / 2));
    }
  }
}
