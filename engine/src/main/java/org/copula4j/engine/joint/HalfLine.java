package org.copula4j.engine.joint;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.law.LawHolder;
import org.copula4j.engine.margin.law.PiecewiseMargin;
import org.copula4j.engine.volatility.NextDayMargin;

/**
 * One side of a margin's median, as the measure dx / sd on the tail probability t in (0, 1/2]: a
 * density for a continuous margin, and the gaps between its values for a discrete one.
 */
final class HalfLine {
  /** Spreads ln t over the positions from 0 to 1. */
  private static final double STRETCH = 4;

  private static final double LEAST_TAIL = 1e-290;

  /** After so many gaps, or where there is a density, stretches of the tail stand in for them. */
  private static final int MOST_GAPS = 100_000;

  /** The share of the tail in a stretch next to the median; it grows outward. */
  private static final double FINEST = 1e-4;

  private static final int EXACT_GAPS = 120;

  /** Weights at tail probabilities, which fall. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Points(double[] tails, double[] weights) {}

  private final Margin margin;
  private final boolean upper;
  private final double sd;
  private final boolean stepwise;
  private final Supplier<Points> gaps = Suppliers.memoize(this::findGaps);

  HalfLine(Margin margin, boolean upper) {
    this.margin = margin;
    this.upper = upper;
    this.stepwise = isStepwise(margin);
    this.sd = Math.sqrt(margin.variance());
  }

  boolean isUpper() {
    return upper;
  }

  /** Returns whether a margin's measure is taken as gaps, since it has no smooth density. */
  static boolean isStepwise(Margin margin) {
    Margin own = margin instanceof TailedMargin tailed ? tailed.stated() : margin;
    return own.hasAtoms()
        || LawHolder.unwrapped(own instanceof NextDayMargin next ? next.residual() : own)
            instanceof PiecewiseMargin;
  }

  boolean isDiscrete() {
    return stepwise;
  }

  /** Returns the position in [0, 1) of a tail probability. */
  static double position(double tail) {
    double y = Math.max(0, -StrictMath.log(2 * tail));
    return y / (y + STRETCH);
  }

  /** Returns the density of a continuous margin's measure at positions. */
  Points at(double[] positions) {
    double[] tails = new double[positions.length];
    double[] weights = new double[positions.length];
    for (int i = 0; i < tails.length; i++) {
      double rest = 1 - positions[i];
      double t = 0.5 * StrictMath.exp(-STRETCH * positions[i] / rest);
      tails[i] = Math.max(t, LEAST_TAIL);
      if (t > LEAST_TAIL) {
        double x = upper ? margin.upperQuantile(t) : margin.quantile(t);
        double slope = StrictMath.exp(StrictMath.log(t) - margin.logDensity(x));
        weights[i] = Double.isFinite(slope) ? slope / sd * STRETCH / (rest * rest) : 0;
      }
    }
    return new Points(tails, weights);
  }

  /** Returns the whole measure of a discrete margin. */
  Points gaps() {
    return gaps.get();
  }

  boolean hasManyGaps() {
    return isDiscrete() && gaps().tails().length > EXACT_GAPS;
  }

  /** Returns the gaps; if many, each band of ln t becomes two points with the same four moments. */
  Points gaps(double band) {
    if (!hasManyGaps()) {
      return gaps();
    }
    double[] t = gaps().tails();
    double[] w = gaps().weights();
    DoubleStream.Builder tails = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int from = 0, to; from < t.length; from = to) {
      // Bands widen outward, where they weigh less.
      double end = t[from] * StrictMath.exp(-band * (1 - StrictMath.log(2 * t[from]) / 3));
      to = from + 1;
      while (to < t.length && t[to] > end) {
        to++;
      }
      if (to - from <= 2) {
        Arrays.stream(t, from, to).forEach(tails::add);
        Arrays.stream(w, from, to).forEach(weights::add);
        continue;
      }
      double total = Arrays.stream(w, from, to).sum();
      double mean = IntStream.range(from, to).mapToDouble(i -> w[i] * t[i]).sum() / total;
      double second = 0;
      double third = 0;
      for (int i = from; i < to; i++) {
        double offset = t[i] - mean;
        second += w[i] / total * offset * offset;
        third += w[i] / total * offset * offset * offset;
      }
      double lean = third / (2 * second);
      double reach = Math.sqrt(lean * lean + second);
      tails.add(mean + lean + reach).add(mean + lean - reach);
      weights.add(total * (1 - lean / reach) / 2).add(total * (1 + lean / reach) / 2);
    }
    return new Points(tails.build().toArray(), weights.build().toArray());
  }

  private Points findGaps() {
    DoubleStream.Builder tails = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    double x = margin.quantile(0.5);
    double centre = margin.mean() / sd;
    for (int count = 0; ; count++) {
      double t = beyond(x);
      // Further out, a tail adds nothing to the variance.
      boolean negligible =
          t < LEAST_TAIL || (t < 1e-14 && t * (x / sd - centre) * (x / sd - centre) < 1e-9);
      double next = negligible ? x : at(t * (1 - 1e-8));
      double depth = 1 - StrictMath.log(2 * Math.min(0.5, t));
      double share = Math.min(0.003, FINEST * depth);
      boolean stretch =
          !negligible
              && (count > MOST_GAPS || !margin.isDiscrete())
              && margin.mass(next) < share * t;
      double end = stretch ? at(t * (1 - share)) : next;
      if (!(upper ? end > x : end < x) || Double.isInfinite(end)) {
        return new Points(tails.build().toArray(), weights.build().toArray());
      }
      if (next != x) {
        tails.add(t);
        weights.add(Math.abs(next - x) / sd);
      }
      if (end != next) {
        tails.add((t + beyond(end) + margin.mass(end)) / 2);
        weights.add(Math.abs(end - next) / sd);
      }
      x = end;
    }
  }

  private double beyond(double x) {
    return upper ? margin.survival(x) : margin.probabilityBelow(x);
  }

  private double at(double tail) {
    return upper ? margin.upperQuantile(tail) : margin.quantile(tail);
  }
}
