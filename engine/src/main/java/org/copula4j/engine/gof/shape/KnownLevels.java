package org.copula4j.engine.gof.shape;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.data.ranks.Steps;

/**
 * Chooses the levels at which a test looks. Tied data shows its copula only at the ends of its
 * steps. Between them the empirical copula is an interpolation, whose error would pass for a
 * finding; so a level serves only if that error is small beside the noise.
 */
final class KnownLevels {
  private static final int MOST_LEVELS = 9;
  private static final int TRIES = 200;

  /** Holds the bias to about a third of a standard error, for the usual curvature of a copula. */
  private static final double TOLERANCE = 0.6;

  private final int count;
  private final double allowance;

  KnownLevels(RankedPair pair) {
    count = count(pair);
    // Stronger dependence bends the copula more, and leaves less noise.
    double rho = pair.rho();
    allowance = TOLERANCE * StrictMath.pow(1 - rho * rho, 0.75) / Math.sqrt(pair.total);
  }

  private static int count(RankedPair pair) {
    return (int) Math.min(MOST_LEVELS, Math.sqrt(pair.total));
  }

  /** Returns evenly spaced levels, for a hypothesis under which interpolation is exact. */
  static double[] even(RankedPair pair) {
    int count = count(pair);
    return IntStream.rangeClosed(1, count).mapToDouble(k -> k / (count + 1.0)).toArray();
  }

  /** Returns the error of interpolating a column at a level, as a share of what is allowed. */
  double doubt(Steps column, double level) {
    int step = Cuts.stepOf(column, level);
    double variance = level * (1 - level);
    return !column.isTied(step)
        ? 0
        : (level - column.edge(step))
            * (column.edge(step + 1) - level)
            / (allowance * variance * Math.sqrt(variance));
  }

  /**
   * Returns, near each of evenly spaced levels, the one least in doubt if that is little enough.
   */
  double[] choose(DoubleUnaryOperator doubt) {
    DoubleStream.Builder levels = DoubleStream.builder();
    for (int k = 1; k <= count; k++) {
      double best = Double.NaN;
      double least = 1;
      for (int attempt = 0; attempt < TRIES && least > 0; attempt++) {
        int offset = attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2;
        double level = (k + (double) offset / TRIES) / (count + 1);
        double own = doubt.applyAsDouble(level);
        if (own < least) {
          best = level;
          least = own;
        }
      }
      if (!Double.isNaN(best)) {
        levels.add(best);
      }
    }
    return levels.build().toArray();
  }
}
