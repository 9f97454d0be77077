package org.copula4j.engine.margin.fit;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.copula4j.engine.margin.law.Lattice;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.spi.MarginLaw;

/**
 * Tests a fitted margin: by the likelihood ratio of counts in bins that narrow towards the tails,
 * by the weight of the tails, and by how far out the least and the greatest value lie. A censored
 * value is shared out over its bins as the margin says, which errs towards passing.
 *
 * @param misfit what speaks most against the margin, as a clause
 */
public record MarginTest(double pValue, String misfit) {
  private static final int MOST_EVEN_BINS = 12;
  private static final double OUTERMOST_COUNT = 5;
  private static final double LEAST_EXPECTED = 2;

  /** The parts of the level that go to the bins, and to each of the four tests of extremes. */
  private static final double BINS_PART = 0.6;

  private static final double EXTREME_PART = 0.05;

  /** Tests the overall shape, and lets small atoms pass. */
  public static MarginTest of(Fitted fitted, ObservedColumn column) {
    return of(fitted, column, new Traits(column).lattice, new BitSet());
  }

  /** Also gives each of some levels a bin of its own. */
  static MarginTest of(
      Fitted fitted, ObservedColumn column, Optional<Lattice> resolution, BitSet atoms) {
    MarginLaw margin = fitted.margin();
    // A cut between two multiples of the resolution is not moved by rounding.
    DoubleUnaryOperator above = x -> resolution.map(own -> own.edgeAbove(x)).orElse(x);
    DoubleUnaryOperator below = x -> above.applyAsDouble(Math.nextDown(x));
    SortedSet<Double> cuts = new TreeSet<>();
    DoubleStream.of(levels(margin, column.total))
        .map(margin::quantile)
        .forEach(
            x -> {
              cuts.add(above.applyAsDouble(x));
              if (margin.mass(x) > 1.0 / MOST_EVEN_BINS) {
                cuts.add(below.applyAsDouble(x));
              }
            });
    SortedSet<Double> kept = new TreeSet<>();
    double reached = 0;
    for (double cut : cuts) {
      if (Math.min(margin.cdf(cut) - reached, margin.survival(cut)) * column.total
          >= LEAST_EXPECTED) {
        kept.add(cut);
        reached = margin.cdf(cut);
      }
    }
    DoubleStream.concat(
            atoms.stream().mapToDouble(level -> column.values[level]),
            DoubleStream.of(0).filter(x -> margin.mass(x) > 0 && !margin.isDiscrete()))
        .forEach(x -> kept.addAll(List.of(below.applyAsDouble(x), above.applyAsDouble(x))));
    kept.add(Double.POSITIVE_INFINITY);
    List<MarginTest> tests = new ArrayList<>(List.of(bins(fitted, column, Doubles.toArray(kept))));
    tests.addAll(TailWeight.tests(margin, column, below, above));
    double least = column.least();
    double greatest = column.greatest();
    double n = column.total;
    int last = column.values.length - 1;
    // An end of the support that was put at the outermost value is no surprise.
    if (column.right[0] < column.weight(0) && least != margin.quantile(0)) {
      tests.add(
          tooFar(margin.cdf(above.applyAsDouble(least)), n, "low as " + Figures.brief(least)));
    }
    if (column.left[last] < column.weight(last) && greatest != margin.quantile(1)) {
      tests.add(
          tooFar(
              margin.survival(below.applyAsDouble(greatest)),
              n,
              "high as " + Figures.brief(greatest)));
    }
    if (!column.isCensored()) {
      tests.add(
          tooNear(margin.cdf(below.applyAsDouble(least)), n, "below " + Figures.brief(least)));
      tests.add(
          tooNear(
              margin.survival(above.applyAsDouble(greatest)),
              n,
              "above " + Figures.brief(greatest)));
    }
    return Collections.min(tests, Comparator.comparingDouble(MarginTest::pValue));
  }

  /** Returns the levels of the cuts, among the values other than an atom at 0. */
  private static double[] levels(MarginLaw margin, double total) {
    double zero = margin.mass(0);
    double negative = margin.probabilityBelow(0);
    double n = total * (1 - zero);
    int even = (int) Math.max(2, Math.min(MOST_EVEN_BINS, n / OUTERMOST_COUNT));
    DoubleStream tails =
        DoubleStream.iterate(Math.max(OUTERMOST_COUNT / n, 1e-9), q -> q < 0.6 / even, q -> 3 * q)
            .flatMap(q -> DoubleStream.of(q, 1 - q));
    return DoubleStream.concat(tails, IntStream.range(1, even).mapToDouble(k -> (double) k / even))
        .map(p -> p * (1 - zero))
        .map(p -> Math.min(1, p < negative ? p : p + zero))
        .toArray();
  }

  private static MarginTest bins(Fitted fitted, ObservedColumn column, double[] cuts) {
    MarginLaw margin = fitted.margin();
    double[] edges =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(cuts).map(margin::cdf)).toArray();
    double[] observed = counts(margin, column, cuts, edges);
    double statistic = 0;
    double worst = -1;
    int used = 0;
    String misfit = "";
    for (int bin = 0; bin < cuts.length; bin++) {
      double expected = column.total * Math.max(0, edges[bin + 1] - edges[bin]);
      double count = observed[bin];
      double deviance =
          2
              * ((count > 0 ? count * StrictMath.log(count / Math.max(expected, 1e-300)) : 0)
                  - count
                  + expected);
      statistic += deviance;
      used += expected + count > 1e-3 ? 1 : 0;
      if (deviance > worst) {
        worst = deviance;
        misfit =
            "it expects "
                + Figures.digits(expected, 3)
                + " values "
                + place(column, bin == 0 ? Double.NEGATIVE_INFINITY : cuts[bin - 1], cuts[bin])
                + ", but there are "
                + Math.round(count);
      }
    }
    // Estimates from the raw values take up less than one degree of freedom each (Chernoff and
    // Lehmann).
    double degrees = Math.max(1, used - 1 - 0.8 * fitted.freeParameters());
    return new MarginTest(
        Math.min(1, Gamma.regularizedGammaQ(degrees / 2, Math.max(0, statistic) / 2) / BINS_PART),
        misfit);
  }

  private static double[] counts(
      MarginLaw margin, ObservedColumn column, double[] cuts, double[] edges) {
    double[] counts = new double[cuts.length];
    for (int level = 0, bin = 0; level < column.values.length; level++) {
      double x = column.values[level];
      while (x > cuts[bin]) {
        bin++;
      }
      counts[bin] += column.exact[level];
      if (column.left[level] > 0) {
        share(column.left[level], 0, margin.probabilityBelow(x), edges, counts, bin);
      }
      if (column.right[level] > 0) {
        share(column.right[level], margin.cdf(x), 1, edges, counts, bin);
      }
    }
    return counts;
  }

  /**
   * Spreads a weight over the bins between two levels, or gives it to one if nothing lies between
   * them.
   */
  private static void share(
      double weight, double from, double to, double[] edges, double[] counts, int own) {
    if (to <= from) {
      counts[own] += weight;
      return;
    }
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] +=
          weight
              * Math.max(0, Math.min(to, edges[bin + 1]) - Math.max(from, edges[bin]))
              / (to - from);
    }
  }

  private static String place(ObservedColumn column, double from, double to) {
    int first = NamedMargin.countUpTo(column.values, from);
    if (NamedMargin.countUpTo(column.values, to) == first + 1 && column.exact[first] > 1) {
      return "at " + Figures.brief(column.values[first]);
    }
    return Double.isInfinite(from)
        ? "up to " + Figures.brief(to)
        : Double.isInfinite(to)
            ? "above " + Figures.brief(from)
            : "between " + Figures.brief(from) + " and " + Figures.brief(to);
  }

  private static MarginTest tooFar(double tail, double n, String place) {
    double chance = -StrictMath.expm1(n * StrictMath.log1p(-tail));
    return new MarginTest(
        Math.min(1, chance / EXTREME_PART),
        "it gives a value as " + place + " the chance " + Figures.digits(chance, 2));
  }

  private static MarginTest tooNear(double tail, double n, String place) {
    return new MarginTest(
        Math.min(1, StrictMath.exp(n * StrictMath.log1p(-tail)) / EXTREME_PART),
        "it expects " + Figures.digits(n * tail, 3) + " values " + place + ", but there are none");
  }

  /** Returns the finding for a warning. */
  public String finding() {
    return misfit + " (p " + (pValue < 1e-6 ? "< 1e-6" : "= " + Figures.digits(pValue, 2)) + ")";
  }
}
