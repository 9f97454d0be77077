package org.copula4j.engine.margin.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.copula4j.spi.MarginLaw;

/**
 * Tests how far the outermost values lie, all together. With q the level of a tail and u that of a
 * value in it, ln(q / u) is exponential, and the tail holds a Poisson number of them, with the mean
 * nq. The root of their sum is then about normal, with the variance 1/2.
 */
final class TailWeight {
  /**
   * A fit follows its tails in part, so these tests err less often than they say, and take a large
   * part of the level.
   */
  private static final double PART = 0.35;

  private static final double LEAST_COUNT = 3;

  private TailWeight() {}

  /**
   * Tests each tail and both together. The functions give the ends of the cell that a recorded
   * value stands for.
   */
  static List<MarginTest> tests(
      MarginLaw margin,
      ObservedColumn column,
      DoubleUnaryOperator below,
      DoubleUnaryOperator above) {
    double count = Math.sqrt(column.total) / 2;
    if (count < LEAST_COUNT) {
      return List.of();
    }
    double q = count / column.total;
    double first = margin.quantile(0);
    double last = margin.quantile(1);
    double lower = 0;
    double upper = 0;
    for (int level = 0; level < column.values.length; level++) {
      double x = column.values[level];
      if ((x == first || x == last) && margin.mass(x) == 0) {
        // An end of the support that was put at a value says nothing of the tail.
        continue;
      }
      double from = below.applyAsDouble(x);
      double to = above.applyAsDouble(x);
      lower +=
          depths(
              q,
              margin.cdf(from),
              margin.cdf(to),
              column.exact[level],
              column.left[level],
              column.right[level]);
      upper +=
          depths(
              q,
              margin.survival(to),
              margin.survival(from),
              column.exact[level],
              column.right[level],
              column.left[level]);
    }
    return List.of(
        test(lower, count, "lower tail is"),
        test(upper, count, "upper tail is"),
        test(lower + upper, 2 * count, "tails are"));
  }

  /** Sums over the values at one level: the exact ones, and those censored outward and inward. */
  private static double depths(
      double q, double near, double far, double exact, double outward, double inward) {
    return exact * depth(q, near, far)
        + (outward > 0 ? outward * depth(q, 0, far) : 0)
        + (inward > 0 ? inward * depth(q, near, 1) : 0);
  }

  /** Returns the mean of max(0, ln(q / u)) for u between two levels. */
  private static double depth(double q, double from, double to) {
    if (from >= q) {
      return 0;
    } else if (to - from <= 1e-6 * to) {
      return Math.max(0, StrictMath.log(q / to));
    }
    DoubleUnaryOperator integral = u -> u == 0 ? 0 : u * (1 + StrictMath.log(q / u));
    return (integral.applyAsDouble(Math.min(q, to)) - integral.applyAsDouble(from)) / (to - from);
  }

  private static MarginTest test(double sum, double count, String subject) {
    double twoSided = Erf.erfc(Math.abs(Math.sqrt(sum + 0.25) - Math.sqrt(count - 0.25)));
    return new MarginTest(
        Math.min(1, twoSided / PART),
        "its " + subject + (sum < count ? " heavier" : " lighter") + " than the data's");
  }
}
