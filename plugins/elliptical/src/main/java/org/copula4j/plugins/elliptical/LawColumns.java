package org.copula4j.plugins.elliptical;

import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;

/** Distribution functions over whole arrays, on the engine's kernels. */
final class LawColumns {
  /** Outside these scores the normal cdf is 0 or 1, near enough, and would leave the fast path. */
  private static final double LOWEST = -36.5;

  private static final double HIGHEST = 9;
  private static final double LEAST_PROBABILITY = 1e-295;
  private static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

  private final Evaluator.Compiled normalCdf;
  private final Evaluator.Compiled logNormalCdf;
  private final Evaluator.Compiled normalQuantile;
  private final Evaluator.Compiled logAbsScore;

  LawColumns(EllipticalLaw law, Evaluator evaluator) {
    normalCdf = evaluator.compile(Real::normalCdf);
    logNormalCdf = evaluator.compile(x -> x.normalCdf().log());
    normalQuantile = evaluator.compile(Real::normalQuantile);
    logAbsScore = evaluator.compile(u -> law.quantile(u).abs().log());
  }

  static double logNormalDensity(double x) {
    return -x * x / 2 - LOG_ROOT_TWO_PI;
  }

  double[] normalCdf(double[] x) {
    double[] p = normalCdf.over(within(x, LOWEST, HIGHEST));
    for (int i = 0; i < p.length; i++) {
      p[i] = x[i] < LOWEST ? 0 : p[i];
    }
    return p;
  }

  double[] logNormalCdf(double[] x) {
    double[] logs = logNormalCdf.over(within(x, LOWEST, HIGHEST));
    for (int i = 0; i < logs.length; i++) {
      if (x[i] < LOWEST) {
        // Laplace's continued fraction for the density over the tail.
        double hazard = -x[i];
        for (int k = 6; k > 0; k--) {
          hazard = k / hazard - x[i];
        }
        logs[i] = logNormalDensity(x[i]) - StrictMath.log(hazard);
      }
    }
    return logs;
  }

  /** Returns normal quantiles, which are finite even at 0 and 1. */
  double[] normalQuantile(double[] p) {
    return normalQuantile.over(within(p, LEAST_PROBABILITY, Math.nextDown(1.0)));
  }

  /** Returns ln |x| for the law's own scores x, which can lie beyond the range of a double. */
  double[] logAbsScores(double[] u) {
    return logAbsScore.over(within(u, Double.MIN_VALUE, Math.nextDown(1.0)));
  }

  /** Returns the score of u, times e^logScale. */
  static double scaledScore(double u, double logAbsScore, double logScale) {
    return Math.copySign(StrictMath.exp(Math.min(logAbsScore + logScale, 300)), u - 0.5);
  }

  private static double[] within(double[] x, double low, double high) {
    double[] bounded = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      bounded[i] = x[i] < low ? low : x[i] > high ? high : x[i];
    }
    return bounded;
  }
}
