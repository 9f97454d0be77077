package org.copula4j.engine.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Interval;

/**
 * The weight of the rows that lie in a corner of the cube, among those without a gap.
 *
 * @param sure of rows whose whole box lies in it
 * @param spread with each box counted by the share of it that does
 * @param possible of rows whose box reaches into it
 * @param total of all rows
 */
record TailCounts(double sure, double spread, double possible, double total) {
  private static final double NORMAL_975 = 1.959963984540054;

  /** Counts the rows at or below t in every column, or beyond it if t is above 1/2. */
  static List<TailCounts> at(PseudoObservations all, double[] levels) {
    PseudoObservations data = all.whyIntervals().isPresent() ? all.distinct() : all;
    double[][] sums = new double[3][levels.length];
    double total = 0;
    double[] lower = new double[data.dimension()];
    double[] upper = new double[data.dimension()];
    for (int i = 0; i < data.size(); i++) {
      int row = i;
      if (IntStream.range(0, lower.length).anyMatch(j -> data.kind(row, j) == ValueKind.MISSING)) {
        continue;
      }
      Arrays.setAll(lower, j -> data.lower(row, j));
      Arrays.setAll(upper, j -> data.upper(row, j));
      double weight = data.weight(row);
      total += weight;
      for (int k = 0; k < levels.length; k++) {
        double share = share(lower, upper, levels[k]);
        sums[0][k] += share == 1 ? weight : 0;
        sums[1][k] += share * weight;
        sums[2][k] += share > 0 ? weight : 0;
      }
    }
    if (total == 0) {
      throw new CopulaException(
          "no row has all the columns, so there is no joint tail; choose fewer");
    }
    double rows = total;
    return IntStream.range(0, levels.length)
        .mapToObj(k -> new TailCounts(sums[0][k], sums[1][k], sums[2][k], rows))
        .toList();
  }

  private static double share(double[] lower, double[] upper, double t) {
    double share = 1;
    for (int j = 0; j < lower.length && share > 0; j++) {
      double below = upper[j] <= t ? 1 : lower[j] >= t ? 0 : (t - lower[j]) / (upper[j] - lower[j]);
      share *= t <= 0.5 ? below : 1 - below;
    }
    return share;
  }

  /**
   * Returns Wilson's 95% interval of the concentration, from the sure count to the possible one.
   * Ranks fix the number of rows in one column's tail, which then are the trials.
   */
  Interval band(double tail, boolean ranked) {
    double trials = ranked ? total * tail : total;
    double scale = ranked ? 1 : 1 / tail;
    return Interval.closed(
        Math.min(1, scale * wilson(sure, trials, -NORMAL_975)),
        Math.min(1, scale * wilson(possible, trials, NORMAL_975)));
  }

  private static double wilson(double count, double trials, double z) {
    double hits = Math.min(count, trials);
    return Math.max(
        0,
        (hits + z * z / 2 + z * Math.sqrt(hits * (1 - hits / trials) + z * z / 4))
            / (trials + z * z));
  }
}
