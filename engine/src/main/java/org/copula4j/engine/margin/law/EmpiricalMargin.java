package org.copula4j.engine.margin.law;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;

public final class EmpiricalMargin extends NamedMargin {
  private final double[] sorted;
  private final double size;

  public EmpiricalMargin(double[] values) {
    this.sorted = sortedCopy(values);
    this.size = sorted.length;
  }

  /** Refuses data that is empty or not finite, and takes a negative zero as zero. */
  public static double[] sortedCopy(double[] values) {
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

  public int size() {
    return sorted.length;
  }

  private int countUpTo(double x) {
    return countUpTo(sorted, x);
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
    return "empirical(" + list(sorted) + ")";
  }
}
