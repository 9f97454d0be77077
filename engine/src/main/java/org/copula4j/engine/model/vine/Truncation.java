package org.copula4j.engine.model.vine;

import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.Kernels;

/** Draws a conditional cdf's value between two bounds, all as {@link LevelCode}s. */
public final class Truncation {
  /** A smaller difference of two plain levels is taken from their logarithms. */
  private static final double PLAIN_MASS = 1e-4;

  private Truncation() {}

  /**
   * Returns the level at a share of each row's interval, and adds the logarithm of its length to
   * the row's weight.
   */
  public static double[] within(double[] from, double[] to, double[] shares, double[] logWeights) {
    double[] masses = new double[from.length];
    double[] cdf = new double[from.length];
    for (int row = 0; row < cdf.length; row++) {
      double low = LevelCode.value(from[row]);
      masses[row] = LevelCode.value(to[row]) - low;
      cdf[row] = low + shares[row] * masses[row];
      if (!(masses[row] > PLAIN_MASS && LevelCode.isPlain(cdf[row]))) {
        masses[row] = 1;
        cdf[row] =
            from[row] + to[row] > 1 || to[row] == LevelCode.ONE
                ? LevelCode.reflect(
                    withinTail(
                        LevelCode.reflect(to[row]),
                        LevelCode.reflect(from[row]),
                        1 - shares[row],
                        logWeights,
                        row))
                : withinTail(from[row], to[row], shares[row], logWeights, row);
      }
    }
    Matrices.addTo(logWeights, 1, Columns.map(masses, Kernels::log));
    return cdf;
  }

  private static double withinTail(
      double from, double to, double share, double[] logWeights, int row) {
    double top = LevelCode.log(to);
    double gap = LevelCode.log(from) - top;
    if (top == Double.NEGATIVE_INFINITY || gap >= 0) {
      logWeights[row] = Double.NEGATIVE_INFINITY;
      return 0.5;
    }
    double rest = -StrictMath.expm1(gap);
    logWeights[row] += top + StrictMath.log(rest);
    // Added up from the lower end, so that a tiny share keeps its digits.
    return LevelCode.ofLog(
        top
            + (share < 0.5
                ? StrictMath.log(StrictMath.exp(gap) + share * rest)
                : StrictMath.log1p(-(1 - share) * rest)));
  }
}
