package org.copula4j.engine.data.ranks;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Kaplan and Meier's estimate of a law on the levels of a column, where a value that is censored at
 * a level lies above it.
 */
final class ProductLimit {
  private static final double TOLERANCE = 1e-9;

  private final double[] exact;
  private final double[] atRisk;

  /** The chance of each level or more, and last that of more than all. */
  final double[] survival;

  /** Takes the weights of the exact and of the censored values at each level. */
  ProductLimit(double[] exact, double[] censored) {
    int count = exact.length;
    this.exact = exact;
    atRisk = new double[count];
    survival = new double[count + 1];
    double[] beyond = new double[count];
    for (int l = count - 1; l >= 0; l--) {
      beyond[l] = censored[l] + (l + 1 < count ? atRisk[l + 1] : 0);
      atRisk[l] = exact[l] + beyond[l];
    }
    survival[0] = 1;
    for (int l = 0; l < count; l++) {
      survival[l + 1] = survival[l] * (beyond[l] / atRisk[l]);
    }
  }

  /**
   * Returns the derivative of a function of {@link #survival} by the weight of a value at each
   * level: first for exact values, then for censored ones.
   */
  double[][] pullBack(double[] gradient) {
    int count = exact.length;
    double[] later = new double[count + 1];
    for (int l = count - 1; l >= 0; l--) {
      later[l] = later[l + 1] + gradient[l + 1] * survival[l + 1];
    }
    double[][] effects = new double[2][count];
    double survived = 0;
    for (int l = 0; l < count; l++) {
      effects[0][l] = survived - later[l] / atRisk[l];
      if (atRisk[l] > exact[l]) {
        survived += later[l] * exact[l] / (atRisk[l] * (atRisk[l] - exact[l]));
      }
      effects[1][l] = survived;
    }
    return effects;
  }

  /** Returns Turnbull's self-consistent cdf before each level, for censoring on both sides. */
  static double[] cdfUnderBoth(double[] exact, double[] left, double[] right) {
    int count = exact.length;
    double total = StatUtils.sum(exact) + StatUtils.sum(left) + StatUtils.sum(right);
    // One place before the levels and one after them hold what is censored beyond all.
    double[] mass = new double[count + 2];
    System.arraycopy(exact, 0, mass, 1, count);
    mass[0] = firstPositive(left) <= firstPositive(exact) ? 1 : 0;
    mass[count + 1] = firstPositive(reversed(right)) <= firstPositive(reversed(exact)) ? 1 : 0;
    double[] sums = Levels.runningSums(mass);
    for (double change = 1; change > TOLERANCE; ) {
      double[] shares = new double[count + 2];
      double fromRight = 0;
      double fromLeft = 0;
      for (int l = 0, r = count - 1; l < count; l++, r--) {
        fromRight += right[l] > 0 ? right[l] / (sums[count + 2] - sums[l + 2]) : 0;
        fromLeft += left[r] > 0 ? left[r] / sums[r + 1] : 0;
        shares[l + 2] += fromRight;
        shares[r] += fromLeft;
      }
      for (int k = 0; k < mass.length; k++) {
        mass[k] = (mass[k] * shares[k] + (k > 0 && k <= count ? exact[k - 1] : 0)) / total;
      }
      double[] next = Levels.runningSums(mass);
      change = MathArrays.distanceInf(sums, next);
      sums = next;
    }
    double whole = sums[count + 2];
    return Arrays.stream(sums, 1, count + 2).map(sum -> sum / whole).toArray();
  }

  private static int firstPositive(double[] weights) {
    return IntStream.range(0, weights.length).filter(l -> weights[l] > 0).findFirst().orElseThrow();
  }

  static double[] reversed(double[] values) {
    double[] copy = values.clone();
    Doubles.reverse(copy);
    return copy;
  }
}
