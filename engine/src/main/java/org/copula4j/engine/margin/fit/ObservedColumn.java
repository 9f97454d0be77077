package org.copula4j.engine.margin.fit;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.margin.law.EmpiricalMargin;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.engine.margin.law.ZeroInflatedMargin;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.MarginLaw;

/**
 * A column's distinct values with their weights and censoring. Immutable; nobody changes its
 * arrays.
 */
public final class ObservedColumn {
  /** Up to this sum, whole weights become repeated values, and so give exactly their results. */
  private static final int MOST_REPEATED = 10_000_000;

  /** Otherwise each level is represented by about so many evenly spaced quantiles. */
  private static final int QUANTILES_PER_LEVEL = 10;

  private static final int LEAST_QUANTILES = 10_000;
  private static final int SKETCHED = 200;

  /** The recorded values, rising. Each is a level. */
  final double[] values;

  /**
   * At each level, the weight of the exact values, and of those known to lie below it and above it.
   */
  final double[] exact;

  final double[] left;
  final double[] right;
  final double total;

  /**
   * Kaplan and Meier's estimate of the chance of less than each level, and last of at most the
   * highest.
   */
  final double[] edges;

  private ObservedColumn(double[] values, double[] exact, double[] left, double[] right) {
    if (values.length == 0) {
      throw new CopulaException("a margin needs at least one value");
    }
    this.values = values;
    this.exact = exact;
    this.left = left;
    this.right = right;
    double[] below = Levels.runningSums(exact);
    this.total = below[values.length] + StatUtils.sum(left) + StatUtils.sum(right);
    this.edges = isCensored() ? productLimit() : Arrays.stream(below).map(w -> w / total).toArray();
  }

  public static ObservedColumn of(double[] values) {
    double[] sorted = EmpiricalMargin.sortedCopy(values);
    double[] counts = new double[sorted.length];
    int levels = 0;
    for (double value : sorted) {
      if (levels == 0 || value != sorted[levels - 1]) {
        sorted[levels++] = value;
      }
      counts[levels - 1]++;
    }
    double[] none = new double[levels];
    return new ObservedColumn(
        Arrays.copyOf(sorted, levels), Arrays.copyOf(counts, levels), none, none);
  }

  public static ObservedColumn of(double[] source, PseudoObservations data, int column) {
    double[] values = kept(source, data, column);
    ObservedColumn recorded = of(Arrays.stream(values).filter(x -> !Double.isNaN(x)).toArray());
    if (!data.isWeighted() && !data.isCensored()) {
      return recorded;
    }
    BitSet left = DataSteps.rowsOf(ValueKind.LEFT_CENSORED, data, column);
    BitSet right = DataSteps.rowsOf(ValueKind.RIGHT_CENSORED, data, column);
    Levels levels = new Levels(values);
    return new ObservedColumn(
        recorded.values,
        levels.sums(i -> left.get(i) || right.get(i) ? 0 : data.weight(i)),
        levels.sums(i -> left.get(i) ? data.weight(i) : 0),
        levels.sums(i -> right.get(i) ? data.weight(i) : 0));
  }

  /** Returns a column's values in the rows that the pseudo-observations kept. */
  public static double[] kept(double[] source, PseudoObservations data, int column) {
    Variables.require(column, data.dimension());
    if (source.length <= data.sourceRow(data.size() - 1)) {
      throw new CopulaException(
          "the pseudo-observations were not made of these " + source.length + " values");
    }
    return IntStream.range(0, data.size())
        .mapToDouble(i -> source[data.sourceRow(i)] + 0.0)
        .toArray();
  }

  private double[] productLimit() {
    int count = values.length;
    double[] weights = Doubles.concat(exact, left, right);
    BitSet[] kinds = {new BitSet(), new BitSet(), new BitSet()};
    IntStream.range(0, weights.length)
        .filter(i -> weights[i] > 0)
        .forEach(i -> kinds[i / count].set(i));
    Steps steps =
        new Steps(
            new Levels(Doubles.concat(values, values, values)),
            i -> weights[i],
            kinds[1],
            kinds[2],
            /* estimated= */ true);
    return IntStream.rangeClosed(0, count).mapToDouble(steps::edge).toArray();
  }

  double least() {
    return values[0];
  }

  double greatest() {
    return values[values.length - 1];
  }

  double weight(int level) {
    return exact[level] + left[level] + right[level];
  }

  /** Returns the weight of the exact values that equal x. */
  double exactAt(double x) {
    int level = Arrays.binarySearch(values, x + 0.0);
    return level < 0 ? 0 : exact[level];
  }

  boolean isCensored() {
    return Doubles.max(left) > 0 || Doubles.max(right) > 0;
  }

  /**
   * Returns whether the column is a plain list of values, so that {@link #sorted} is the data
   * itself.
   */
  boolean isPlain() {
    return !isCensored()
        && total <= Math.max(MOST_REPEATED, 2.0 * values.length)
        && Arrays.stream(exact).allMatch(w -> w % 1 == 0);
  }

  /** Returns equally likely values, in order, whose law is the column's estimated one. */
  double[] sorted() {
    return quantiles(
        (int)
            (isPlain()
                ? total
                : Math.min(
                    MOST_REPEATED,
                    Math.max(LEAST_QUANTILES, (double) QUANTILES_PER_LEVEL * values.length))));
  }

  /**
   * Returns a few such values, from the least recorded one to the greatest, which bound a support.
   */
  double[] sketch() {
    double[] x =
        quantiles(
            (int)
                Math.max(
                    values.length > SKETCHED || !isPlain() ? SKETCHED : 2,
                    Math.min(SKETCHED, total)));
    x[0] = least();
    x[x.length - 1] = greatest();
    return x;
  }

  private double[] quantiles(int count) {
    double[] x = new double[count];
    for (int i = 0, level = 0; i < count; i++) {
      while (level + 1 < values.length && edges[level + 1] < (i + 0.5) / count) {
        level++;
      }
      x[i] = values[level];
    }
    return x;
  }

  /**
   * Returns the level of a quantile. What is censored beyond all exact values counts to the
   * outermost level.
   */
  int levelAt(double p) {
    return Math.max(0, Math.min(values.length, NamedMargin.countUpTo(edges, Math.nextDown(p))) - 1);
  }

  /** Returns the number of observations. */
  public double total() {
    return total;
  }

  /** Returns whether censoring leaves a quantile in sight. */
  public boolean shows(double p) {
    return p > edges[0] && p < edges[values.length];
  }

  public double quantile(double p) {
    return values[levelAt(p)];
  }

  /** Returns the probability that is censored beyond all exact values. */
  double unplaced() {
    return edges[0] + 1 - edges[values.length];
  }

  ObservedColumn withoutExactZeros() {
    double[] others =
        IntStream.range(0, values.length).mapToDouble(k -> values[k] == 0 ? 0 : exact[k]).toArray();
    return nonEmpty(values, others, left, right);
  }

  /** Returns the observations that are known to lie at or beyond a level. */
  ObservedColumn from(int level) {
    int end = values.length;
    return nonEmpty(
        Arrays.copyOfRange(values, level, end),
        Arrays.copyOfRange(exact, level, end),
        new double[end - level],
        Arrays.copyOfRange(right, level, end));
  }

  /** Returns the column of the negated values. */
  ObservedColumn mirrored() {
    UnaryOperator<double[]> reversed =
        a -> IntStream.range(0, a.length).mapToDouble(k -> a[a.length - 1 - k]).toArray();
    return new ObservedColumn(
        Arrays.stream(reversed.apply(values)).map(x -> 0 - x).toArray(),
        reversed.apply(exact),
        reversed.apply(right),
        reversed.apply(left));
  }

  /**
   * Returns about so many levels with nearly the same likelihood: runs, shorter in the tails, move
   * to their medians. The ends and 0 stay.
   */
  ObservedColumn thinned(int count) {
    if (values.length <= 2 * count) {
      return this;
    }
    double[] below =
        Levels.runningSums(IntStream.range(0, values.length).mapToDouble(this::weight).toArray());
    double[][] kinds = {exact, left, right};
    double[][] moved = new double[kinds.length][values.length];
    for (int from = 0, to; from < values.length; from = to) {
      double share = below[from] / total;
      double end =
          below[from] + total * Math.PI / count * Math.sqrt(Math.max(0, share * (1 - share)));
      to = from + 1;
      while (to + 1 < values.length
          && below[to + 1] <= end
          && values[from] != 0
          && values[to] != 0) {
        to++;
      }
      int median =
          Math.max(
              from,
              Math.min(
                      to,
                      NamedMargin.countUpTo(below, (below[from] + below[to]) / 2 - from % 2 * 1e-6))
                  - 1);
      for (int kind = 0; kind < kinds.length; kind++) {
        moved[kind][median] = StatUtils.sum(kinds[kind], from, to - from);
      }
    }
    return nonEmpty(values, moved[0], moved[1], moved[2]);
  }

  private static ObservedColumn nonEmpty(
      double[] values, double[] exact, double[] left, double[] right) {
    int[] kept =
        IntStream.range(0, values.length).filter(k -> exact[k] + left[k] + right[k] > 0).toArray();
    UnaryOperator<double[]> pick = a -> Arrays.stream(kept).mapToDouble(k -> a[k]).toArray();
    return new ObservedColumn(
        pick.apply(values), pick.apply(exact), pick.apply(left), pick.apply(right));
  }

  /**
   * Returns a margin's log-likelihood, which is not finite if a value is impossible or at a pole.
   */
  double logLikelihood(MarginLaw margin) {
    double sum = 0;
    for (int level = 0; level < values.length && Double.isFinite(sum); level++) {
      sum += term(margin, level);
    }
    return sum;
  }

  /** Returns why a margin's log-likelihood is not finite. */
  String whyImpossible(MarginLaw margin) {
    int level =
        IntStream.range(0, values.length)
            .filter(k -> !Double.isFinite(term(margin, k)))
            .findFirst()
            .orElse(0);
    double x = values[level];
    String value =
        (exact[level] > 0 ? "" : right[level] > 0 ? "a value above " : "a value below ")
            + NamedMargin.print(x);
    if (term(margin, level) > 0) {
      return "its density is infinite at the value " + value;
    }
    double from = margin.quantile(0);
    double to = margin.quantile(1);
    return value
        + " is outside its support, "
        + (margin.isDiscrete() ? "some separate values" : "which runs")
        + " from "
        + Figures.brief(from)
        + " to "
        + Figures.brief(to);
  }

  private double term(MarginLaw margin, int level) {
    double x = values[level];
    return (exact[level] == 0 ? 0 : exact[level] * margin.logDensity(x))
        + (right[level] == 0 ? 0 : right[level] * margin.logSurvival(x))
        + (left[level] == 0
            ? 0
            : left[level] * margin.logCdf(margin.hasAtoms() ? Math.nextDown(x) : x));
  }

  /** Returns advice for a family that could not be fitted. */
  public String remedy(String family) {
    boolean zeros =
        least() == 0
            && exact[0] > 0
            && values.length > 2
            && !family.startsWith(ZeroInflatedMargin.NAME);
    return "try "
        + (zeros ? "zero_inflated(" + family + "), " : "")
        + "another family, auto or empirical";
  }
}
