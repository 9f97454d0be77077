package org.copula4j.engine.margin.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;

/**
 * A cdf that is linear between knots. A repeated value is an atom, and a repeated level a gap. What
 * the levels leave at either end is spread beyond the last knot by a generalised Pareto law.
 */
public final class PiecewiseMargin extends NamedMargin {
  public static final String SMOOTHED = "smoothed";
  public static final String GPD_TAILS = "gpd_tails";

  private final double[] values;
  private final double[] levels;
  private final int last;
  private final boolean atoms;
  private final Tail lower;
  private final Tail upper;

  /** The probability beyond an end, and the law of the distance from it. */
  private record Tail(double share, GpdMargin excess, String text) {
    static Tail of(String side, double share, double[] p) {
      if (p.length != (share > 0 ? 2 : 0)) {
        throw new CopulaException(
            share > 0
                ? "the levels leave "
                    + print(share)
                    + " to the "
                    + side
                    + " tail; end them at 0 and 1, or give gpd_tails its "
                    + side
                    + "=[scale, shape]"
                : "the levels leave nothing to the " + side + " tail; leave out " + side);
      }
      return share > 0
          ? new Tail(share, GpdMargin.ofExcess(p[0], p[1]), ", " + side + "=" + list(p))
          : new Tail(0, GpdMargin.ofExcess(1, 0), "");
    }

    double logBeyond(double distance) {
      return StrictMath.log(share) + excess.logSurvival(distance);
    }

    double logDensity(double distance) {
      return StrictMath.log(share) + excess.logDensity(distance);
    }

    /** Returns the tail's part of the mean of (offset + distance)^order, for the order 1 or 2. */
    double moment(double offset, int order) {
      double mean = offset + excess.mean();
      return share == 0 ? 0 : share * (order == 1 ? mean : excess.variance() + mean * mean);
    }
  }

  /** Takes each tail as its scale and shape, or as no numbers if there is none. */
  public PiecewiseMargin(double[] values, double[] levels, double[] lower, double[] upper) {
    this.values = Arrays.stream(values).map(x -> x + 0.0).toArray();
    this.levels = levels.clone();
    this.last = values.length - 1;
    if (last < 0 || levels.length != values.length) {
      throw new CopulaException(
          "there are "
              + levels.length
              + " levels for "
              + values.length
              + " values; give one for each");
    }
    for (int i = 0; i <= last; i++) {
      int before = Math.max(0, i - 1);
      if (!(values[i] >= values[before]
          && levels[i] >= levels[before]
          && levels[i] >= 0
          && levels[i] <= 1
          && values[i] - values[0] < INFINITY)) {
        throw new CopulaException(
            "values and levels must not fall, and levels lie in [0, 1], but knot "
                + (i + 1)
                + " is "
                + list(values[i], levels[i]));
      }
    }
    this.atoms =
        IntStream.rangeClosed(1, last)
            .anyMatch(i -> values[i] == values[i - 1] && levels[i] > levels[i - 1]);
    this.lower = Tail.of("lower", levels[0], lower);
    this.upper = Tail.of("upper", 1 - levels[last], upper);
  }

  /** Returns the probability of the part of piece i, which ends at knot i, between two values. */
  private double within(int i, double from, double to) {
    return (levels[i] - levels[i - 1]) * ((to - from) / (values[i] - values[i - 1]));
  }

  @Override
  public double cdf(double x) {
    int i = countUpTo(values, x);
    return i == 0
        ? StrictMath.exp(logCdf(x))
        : i > last ? 1 - survival(x) : levels[i - 1] + within(i, values[i - 1], x);
  }

  @Override
  public double survival(double x) {
    int i = countUpTo(values, x);
    return i == 0
        ? 1 - cdf(x)
        : i > last ? StrictMath.exp(logSurvival(x)) : 1 - levels[i] + within(i, x, values[i]);
  }

  @Override
  public double logCdf(double x) {
    return x < values[0] ? lower.logBeyond(values[0] - x) : -hazard(survival(x), cdf(x));
  }

  @Override
  public double logSurvival(double x) {
    return x >= values[last] ? upper.logBeyond(x - values[last]) : -hazard(cdf(x), survival(x));
  }

  @Override
  public double mass(double x) {
    int first = countUpTo(values, Math.nextDown(x));
    int end = countUpTo(values, x);
    return end > first ? levels[end - 1] - levels[first] : 0;
  }

  @Override
  public boolean hasAtoms() {
    return atoms;
  }

  @Override
  public double logDensity(double x) {
    if (mass(x) > 0) {
      return StrictMath.log(mass(x));
    } else if (x < values[0] || x > values[last] || values[0] == values[last]) {
      return x < values[0] ? lower.logDensity(values[0] - x) : upper.logDensity(x - values[last]);
    }
    int i = countUpTo(values, x == values[last] ? Math.nextDown(x) : x);
    return logRatio(levels[i] - levels[i - 1], values[i] - values[i - 1]);
  }

  @Override
  double invert(double p, double q) {
    if (p < lower.share) {
      return values[0] - lower.excess.upperQuantile(p / lower.share);
    } else if (q < upper.share) {
      return values[last] + upper.excess.upperQuantile(q / upper.share);
    }
    int i = Math.min(last, countUpTo(levels, p == 0 ? 0 : Math.nextDown(p)));
    if (i == 0 || levels[i] == levels[i - 1]) {
      return values[i];
    }
    // The slope itself may overflow.
    double run = values[i] - values[i - 1];
    double rise = levels[i] - levels[i - 1];
    double x =
        p < q
            ? values[i - 1] + (p - levels[i - 1]) / rise * run
            : values[i] - (q - (1 - levels[i])) / rise * run;
    return Math.max(values[i - 1], Math.min(values[i], x));
  }

  @Override
  public double mean() {
    double sum = upper.moment(values[last], 1) - lower.moment(-values[0], 1);
    for (int i = 1; i <= last; i++) {
      sum += (levels[i] - levels[i - 1]) * (values[i] / 2 + values[i - 1] / 2);
    }
    return sum;
  }

  @Override
  public double variance() {
    double mean = mean();
    if (!Double.isFinite(mean)) {
      return INFINITY;
    }
    double sum = upper.moment(values[last] - mean, 2) + lower.moment(mean - values[0], 2);
    for (int i = 1; i <= last; i++) {
      double a = values[i - 1] - mean;
      double b = values[i] - mean;
      sum += (levels[i] - levels[i - 1]) * (a * a + a * b + b * b) / 3;
    }
    return sum;
  }

  @Override
  public double upperTailIndex() {
    return upper.excess.upperTailIndex();
  }

  @Override
  public double lowerTailIndex() {
    return lower.excess.upperTailIndex();
  }

  @Override
  public String toString() {
    String tails = lower.text + upper.text;
    return (tails.isEmpty() ? SMOOTHED : GPD_TAILS)
        + "("
        + list(values)
        + ", "
        + list(levels)
        + tails
        + ")";
  }
}
