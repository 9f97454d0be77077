package org.copula4j.engine.model.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.copula4j.api.Estimate;

/** The limit of a sequence, by Aitken's extrapolation, repeated while its steps shrink. */
final class Limit {
  /** Steps this small are taken for rounding errors, which need not shrink. */
  private static final double NOISE = 1e-8;

  private static final double SLOWEST_RATIO = 0.97;
  private static final int LONGEST = 8;

  private Limit() {}

  /** Returns the limit; its error is infinite unless the last terms settle. */
  static Estimate of(double[] sequence) {
    double[] terms =
        Arrays.copyOfRange(sequence, Math.max(0, sequence.length - LONGEST), sequence.length);
    Estimate best = new Estimate(Double.NaN, Double.POSITIVE_INFINITY);
    while (terms.length >= 3) {
      int last = terms.length - 1;
      double step = Math.abs(terms[last] - terms[last - 1]);
      double before = Math.abs(terms[last - 1] - terms[last - 2]);
      boolean shrinks = step < SLOWEST_RATIO * before;
      double error =
          shrinks
              ? step * Math.max(1, step / (before - step))
              : Math.max(step, before) < NOISE ? 2 * step : Double.POSITIVE_INFINITY;
      if (error < best.error()) {
        best = new Estimate(terms[last], error);
      }
      if (!shrinks) {
        break;
      }
      double[] column = terms;
      terms = new double[last - 1];
      Arrays.setAll(terms, i -> aitken(column[i], column[i + 1], column[i + 2]));
    }
    return best;
  }

  /** Returns the limit of the geometric sequence through three terms, or else the last term. */
  static double aitken(double first, double second, double third) {
    double ratio = (third - second) / (second - first);
    return Math.abs(ratio) < 1 ? third + (third - second) * ratio / (1 - ratio) : third;
  }

  /** Returns the value without the digits that its error makes meaningless. */
  static double rounded(Estimate estimate) {
    BigDecimal value = new BigDecimal(estimate.value()).round(new MathContext(13));
    if (estimate.error() == 0) {
      return value.doubleValue();
    }
    int decimals = (int) Math.floor(-StrictMath.log10(2 * estimate.error()));
    return value.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
