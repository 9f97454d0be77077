package org.copula4j.engine.margin.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.copula4j.engine.margin.law.PiecewiseMargin;
import org.copula4j.spi.MarginLaw;

/**
 * Joins some points of a column's cdf by straight lines, keeps its atoms, and perhaps adds Pareto
 * tails.
 */
final class Smoothing {
  private static final double MOST_EVEN_KNOTS = 400;

  /**
   * A piece is split where the data leaves its line by this many roots of its count, as in
   * Kolmogorov's test.
   */
  private static final double SPLIT = 1.5;

  /** On a lattice, a value with this probability keeps it exactly. */
  private static final double KEPT_STEP = 0.002;

  private final ObservedColumn column;
  private final double[] values;
  private final double[] levels;
  private final BitSet kept = new BitSet();
  private int size;

  private Smoothing(ObservedColumn column) {
    this.column = column;
    this.values = new double[2 * column.values.length + 4];
    this.levels = new double[values.length];
  }

  static Fitted smoothed(ObservedColumn column) {
    return new Smoothing(column).fit(Optional.empty(), Optional.empty());
  }

  /** Takes the probability of each tail, or NaN to have it chosen. */
  static Fitted withTails(ObservedColumn column, double share) {
    Optional<ParetoTail> upper = ParetoTail.of(column, share);
    int room = column.values.length - upper.map(ParetoTail::levels).orElse(0);
    Optional<ParetoTail> lower =
        ParetoTail.of(column.mirrored(), share).filter(tail -> tail.levels() < room);
    Fitted fitted = new Smoothing(column).fit(lower, upper);
    return upper.isEmpty() && new Traits(column).upper > column.greatest()
        ? fitted.warning(
            "too few values lie in the upper tail to fit it, so the margin ends at the greatest, "
                + Figures.brief(column.greatest())
                + ", which understates that tail")
        : fitted;
  }

  private Fitted fit(Optional<ParetoTail> lower, Optional<ParetoTail> upper) {
    Traits traits = new Traits(column);
    int from = lower.map(ParetoTail::levels).orElse(0);
    int to = column.values.length - upper.map(ParetoTail::levels).orElse(0);
    double[] edges = column.edges;
    add(
        lower.map(tail -> -tail.threshold()).orElse(column.least()),
        lower.isPresent() ? edges[from] : 0,
        /* keep= */ true);
    if (lower.isEmpty() && edges[0] > 1e-9) {
      add(column.least(), edges[0], /* keep= */ true);
    }
    for (int k = from; k < to; k++) {
      double mass = edges[k + 1] - edges[k];
      boolean isEnd = k == 0 || k + 1 == column.values.length;
      if (traits.atoms.get(k) || (traits.discrete && column.exact[k] >= 5 && mass >= KEPT_STEP)) {
        add(column.values[k], edges[k], /* keep= */ true);
        add(column.values[k], edges[k + 1], /* keep= */ true);
      } else if (mass > 0 && !isEnd) {
        add(column.values[k], edges[k] + mass / 2, /* keep= */ false);
      }
    }
    if (upper.isEmpty() && edges[to] < 1 - 1e-9) {
      add(column.greatest(), edges[to], /* keep= */ true);
    }
    add(
        upper.map(ParetoTail::threshold).orElse(column.greatest()),
        upper.isPresent() ? edges[to] : 1,
        /* keep= */ true);
    int[] knots = thinned();
    MarginLaw margin =
        new PiecewiseMargin(
            Arrays.stream(knots).mapToDouble(i -> values[i]).toArray(),
            Arrays.stream(knots).mapToDouble(i -> levels[i]).toArray(),
            lower.map(ParetoTail::parameters).orElse(new double[0]),
            upper.map(ParetoTail::parameters).orElse(new double[0]));
    double unplaced = (lower.isEmpty() ? edges[0] : 0) + (upper.isEmpty() ? 1 - edges[to] : 0);
    return Fitted.nonparametric(margin, Frequencies.unplaced(unplaced, PiecewiseMargin.SMOOTHED));
  }

  private void add(double value, double level, boolean keep) {
    double rising = Math.max(size == 0 ? 0 : levels[size - 1], Math.min(1, level));
    if (size == 0 || value != values[size - 1] || rising != levels[size - 1]) {
      values[size] = value;
      levels[size] = rising;
      kept.set(size++, keep);
    } else if (keep) {
      kept.set(size - 1);
    }
  }

  /**
   * Keeps points evenly on the arcsine scale, which is dense in the tails, and more wherever a line
   * would mislead.
   */
  private int[] thinned() {
    double count = Math.min(MOST_EVEN_KNOTS, 2 * Math.sqrt(column.total));
    IntToDoubleFunction stretch =
        i -> Math.floor(count * StrictMath.acos(1 - 2 * levels[i]) / Math.PI);
    IntStream.range(1, size)
        .filter(i -> stretch.applyAsDouble(i) > stretch.applyAsDouble(i - 1))
        .forEach(kept::set);
    for (int from = 0; from < size - 1; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = to;
      double largest = SPLIT * Math.sqrt((levels[to] - levels[from]) / column.total);
      for (int i = from + 1; i < to; i++) {
        double line =
            levels[from]
                + (levels[to] - levels[from])
                    * ((values[i] - values[from]) / (values[to] - values[from]));
        if (Math.abs(levels[i] - line) > largest) {
          largest = Math.abs(levels[i] - line);
          farthest = i;
        }
      }
      kept.set(farthest);
      from = farthest == to ? to : from;
    }
    return kept.stream().toArray();
  }
}
