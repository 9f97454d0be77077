package org.copula4j.engine.joint;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Model;

/**
 * One side of a margin's median, as the measure dx / sd on the tail probability t in (0, 1/2]: a
 * density for a continuous margin, and the gaps between its values for a discrete one.
 */
final class HalfLine {
  /** Spreads ln t over the positions from 0 to 1. */
  private static final double STRETCH = 4;

  private static final double LEAST_TAIL = 1e-290;
  private static final int MOST_GAPS = 20_000_000;
  private static final int EXACT_GAPS = 120;

  /** Weights at tail probabilities, which fall. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Points(double[] tails, double[] weights) {}

  private final Margin margin;
  private final boolean upper;
  private final double sd;
  private final Supplier<Points> gaps = Suppliers.memoize(this::findGaps);

  HalfLine(Margin margin, boolean upper) {
    this.margin = margin;
    this.upper = upper;
    this.sd = Math.sqrt(margin.variance());
  }

  boolean isUpper() {
    return upper;
  }

  boolean isDiscrete() {
    return margin.isDiscrete();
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
    double negligible = 0;
    for (int count = 0; ; count++) {
      double t = upper ? margin.survival(x) : margin.probabilityBelow(x);
      double inside = t * (1 - 1e-8);
      double next = upper ? margin.upperQuantile(inside) : margin.quantile(inside);
      if (t <= negligible || next == x || !Double.isFinite(next)) {
        return new Points(tails.build().toArray(), weights.build().toArray());
      } else if (count == MOST_GAPS) {
        throw new CopulaException(Model.abbreviate(margin) + " has too many values to sum over");
      }
      negligible = Math.max(negligible, 1e-14 * t);
      tails.add(t);
      weights.add(Math.abs(next - x) / sd);
      x = next;
    }
  }
}
