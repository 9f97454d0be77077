package org.copula4j.engine.margin;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;

final class EmpiricalMargin extends BuiltInMargin {
  private final double[] sorted;
  private final double size;

  EmpiricalMargin(double[] values) {
    this.sorted = sortedCopy(values);
    this.size = sorted.length;
  }

  /** Refuses data that is empty or not finite, and takes a negative zero as zero. */
  static double[] sortedCopy(double[] values) {
    if (values.length == 0) {
      throw new CopulaException("a margin needs at least one value");
    }
    double[] copy = new double[values.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = values[i] + 0.0;
      if (!Double.isFinite(copy[i])) {
        throw new CopulaException(
            "value " + (i + 1) + " is " + copy[i] + "; a margin needs finite values, so drop it");
      }
    }
    Arrays.sort(copy);
    return copy;
  }

  private int countUpTo(double x) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double cdf(double x) {
    return countUpTo(x) / size;
  }

  @Override
  public double survival(double x) {
    return (size - countUpTo(x)) / size;
  }

  @Override
  public double logDensity(double x) {
    return StrictMath.log((countUpTo(x) - countUpTo(Math.nextDown(x))) / size);
  }

  @Override
  double invert(double p, double q) {
    // A probability that is k / n but for rounding counts as k / n.
    int rank = (int) Math.ceil(p * size - 2 * Math.ulp(size));
    return sorted[Math.max(rank, 1) - 1];
  }

  @Override
  public double mean() {
    return StatUtils.mean(sorted);
  }

  @Override
  public double variance() {
    return sorted[0] == sorted[sorted.length - 1] ? 0 : StatUtils.populationVariance(sorted);
  }

  @Override
  public String toString() {
    return Arrays.stream(sorted)
        .mapToObj(MarginFamily::print)
        .collect(Collectors.joining(", ", "empirical([", "])"));
  }
}
