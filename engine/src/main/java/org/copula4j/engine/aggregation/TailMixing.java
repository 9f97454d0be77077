package org.copula4j.engine.aggregation;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * How large the least value of a sum can be made on an event of some probability, by placing the
 * top of each term there. That is the worst VaR; with the terms negated, it is the best.
 *
 * <p>Each top is cut into equally likely cells. Rearranging their lower ends gives a sum that is
 * reached, and a {@link WindowBound} one that cannot be passed. The cells are halved until the two
 * are close.
 */
final class TailMixing {
  private static final int FIRST_CELLS = 1 << 10;
  private static final int MOST_CELLS = 1 << 17;
  private static final int MOST_ENTRIES = 1 << 22;
  private static final double RELATIVE_GAP = 2e-5;

  /** A margin times a weight that is not 0. */
  record Summand(Margin margin, double weight) {
    /** Returns the value with these probabilities below and above it, through the nearer tail. */
    double at(double below, double above) {
      double p = weight > 0 ? below : above;
      double q = weight > 0 ? above : below;
      return weight
          * (p == 0 || q == 0
              ? margin.quantile(q == 0 ? 1 : 0)
              : p <= q ? margin.quantile(p) : margin.upperQuantile(q));
    }

    Summand negated() {
      return new Summand(margin, -weight);
    }
  }

  private final List<Summand> terms;
  private final double rest;
  private final double top;

  /** No arrangement does better. */
  private final double ceiling;

  /** The sum of the terms' least values in the top. */
  private final double floor;

  /** The ends of each distinct term's cells, above its least value. */
  private final Map<Summand, double[]> ends = new LinkedHashMap<>();

  /** Takes the probability of the top, and its complement, each with all its digits. */
  TailMixing(List<Summand> terms, double rest, double top) {
    this.terms = terms;
    this.rest = rest;
    this.top = top;
    this.floor = sumAt(0);
    // In some outcome no term is in its highest share 1 / d; and in some, any one term is at its
    // least.
    double bound = sumAt(1 - 1 / (terms.size() + 0.5));
    double[] greatest = terms.stream().mapToDouble(term -> value(term, 1)).toArray();
    for (int j = 0; j < greatest.length; j++) {
      double[] others = greatest.clone();
      others[j] = value(terms.get(j), 0);
      bound = Math.min(bound, Arrays.stream(others).sum());
    }
    this.ceiling = bound;
    if (!(ceiling - floor < Double.MAX_VALUE / terms.size())) {
      throw new CopulaException("a weighted sum overflows a double; take smaller weights or units");
    }
  }

  private double value(Summand term, double share) {
    return term.at(rest + share * top, (1 - share) * top);
  }

  private double sumAt(double share) {
    return terms.stream().mapToDouble(term -> value(term, share)).sum();
  }

  VarBounds.Extreme solve(Execution execution) {
    if (!(ceiling > floor)) {
      return new VarBounds.Extreme(floor, floor, floor);
    }
    // A power of two, so that whole numbers stay whole.
    double unit = Math.scalb(2.0, Math.getExponent(ceiling - floor));
    Multiset<Summand> copies = ImmutableMultiset.copyOf(terms);
    Rearrangement arrangement = Rearrangement.shuffled(terms.size(), FIRST_CELLS);
    double before = 0;
    while (true) {
      int cells = arrangement.size();
      double[][] values = cut(cells, unit, execution);
      List<WindowBound.Column> columns =
          ends.entrySet().stream()
              .map(each -> new WindowBound.Column(each.getValue(), copies.count(each.getKey())))
              .toList();
      double upper = Math.min((ceiling - floor) / unit, WindowBound.of(columns));
      double lower = arrangement.maximiseLeastSum(values, upper, execution);
      double size = Math.min(Math.abs(floor / unit + lower), lower);
      if (upper - lower <= RELATIVE_GAP * size
          || cells >= MOST_CELLS
          || 2L * cells * terms.size() > MOST_ENTRIES) {
        // Rounding down loses half as much with each halving of the cells.
        double loss =
            before > 0 && terms.stream().noneMatch(term -> term.margin().isDiscrete())
                ? lower - before
                : 0;
        double value = Math.max(lower, Math.min(upper, lower + loss));
        return new VarBounds.Extreme(
            floor + unit * value, floor + unit * lower, floor + unit * Math.max(lower, upper));
      }
      before = lower;
      arrangement = arrangement.doubled();
    }
  }

  /**
   * Returns the cells' ends. A value that lifts its row to the ceiling is as good as a larger one,
   * or an infinite one.
   */
  private double[][] cut(int cells, double unit, Execution execution) {
    List<Summand> distinct = terms.stream().distinct().toList();
    Map<Summand, double[]> coarse = new HashMap<>(ends);
    Tasks.inOrder(
        execution,
        distinct.size(),
        task -> {
          Summand term = distinct.get((int) task);
          double least = value(term, 0);
          double[] known = coarse.get(term);
          double[] fine = new double[cells + 1];
          Arrays.setAll(
              fine,
              k ->
                  known != null && k % 2 == 0
                      ? known[k / 2]
                      : Math.min(ceiling - floor, value(term, (double) k / cells) - least) / unit);
          return Map.entry(term, fine);
        },
        done -> ends.put(done.getKey(), done.getValue()));
    return terms.stream().map(ends::get).toArray(double[][]::new);
  }
}
