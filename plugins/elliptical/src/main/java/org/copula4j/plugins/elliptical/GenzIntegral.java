package org.copula4j.plugins.elliptical;

import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The cdf by Genz's separation of variables: each variable is drawn below its limit given those
 * before it, and the product of the chances of that is averaged over Sobol points. Digital shifts
 * from a fixed seed give independent replicates, whose spread is the error.
 */
final class GenzIntegral {
  private static final int REPLICATES = 16;

  /** The 99.9% two-sided quantile of t with 15 degrees of freedom. */
  private static final double STANDARD_ERRORS = 4.07;

  private static final double RELATIVE_TOLERANCE = 1e-5;
  private static final int BATCH = 256;
  private static final int MOST_POINTS = 1 << 14;

  /** In multiplications; the functions of one variable cost about as much as 200 of them. */
  private static final double MOST_WORK = 3e9;

  private static final double GRID = 0x1p52;

  private final double df;
  private final CorrelationMatrix correlations;
  private final LawColumns columns;

  /** The scale of a t vector, given its first variable. */
  private final @Nullable ChiScale scale;

  GenzIntegral(double df, CorrelationMatrix correlations, LawColumns columns) {
    this.df = df;
    this.correlations = correlations;
    this.columns = columns;
    this.scale = Double.isInfinite(df) ? null : new ChiScale(df + 1);
  }

  Estimate below(double[] u) {
    int d = u.length;
    OrderedFactor factor = new OrderedFactor(correlations, u, columns);
    double[] logScores = columns.logAbsScores(u);
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(d);
    MersenneTwister random = new MersenneTwister(1);
    long[][] shifts = new long[REPLICATES][d];
    for (long[] shift : shifts) {
      Arrays.setAll(shift, j -> random.nextLong() >>> 12);
    }
    double affordable = Math.min(MOST_POINTS, MOST_WORK / (REPLICATES * d * (d / 2.0 + 200)));
    double[] sums = new double[REPLICATES];
    double[][] batch = new double[BATCH][];
    for (int count = BATCH; ; count += BATCH) {
      Arrays.setAll(batch, p -> sobol.nextVector());
      for (int r = 0; r < REPLICATES; r++) {
        sums[r] += StatUtils.sum(chances(shifted(batch, shifts[r]), u, logScores, factor));
      }
      // Sobol points are balanced at powers of two.
      if (Integer.bitCount(count) == 1) {
        Estimate result = pool(sums, count, u[factor.variable(0)]);
        if (result.error() <= RELATIVE_TOLERANCE * result.value() || 2 * count > affordable) {
          return result;
        }
      }
    }
  }

  private static Estimate pool(double[] sums, int count, double firstChance) {
    double mean = StatUtils.mean(sums);
    if (mean == 0) {
      return new Estimate(0, 0);
    }
    // Relative to the mean, since the squares of tiny probabilities underflow.
    double variance = StatUtils.variance(Arrays.stream(sums).map(sum -> sum / mean).toArray());
    double value = mean / count * firstChance;
    return new Estimate(
        value, value * (STANDARD_ERRORS * Math.sqrt(variance / REPLICATES) + 1e-12));
  }

  private static double[][] shifted(double[][] batch, long[] shift) {
    double[][] uniforms = new double[shift.length][BATCH];
    for (int p = 0; p < BATCH; p++) {
      for (int j = 0; j < shift.length; j++) {
        uniforms[j][p] = (((long) (batch[p][j] * GRID) ^ shift[j]) + 0.5) / GRID;
      }
    }
    return uniforms;
  }

  /** Returns for each point the chance that the variables after the first stay below. */
  private double[] chances(
      double[][] uniforms, double[] u, double[] logScores, OrderedFactor factor) {
    int d = u.length;
    double[] chances = new double[BATCH];
    double[] logScales = new double[BATCH];
    double[][] innovations = new double[d][];
    double[] first = new double[BATCH];
    Arrays.setAll(first, p -> uniforms[0][p] * u[factor.variable(0)]);
    if (scale == null) {
      Arrays.fill(chances, 1);
      innovations[0] = columns.normalQuantile(first);
    } else {
      innovations[0] = drawScales(scale, first, uniforms[1], logScales, chances);
    }
    double[] limits = new double[BATCH];
    for (int k = 1; k < d; k++) {
      int i = factor.variable(k);
      if (scale == null) {
        Arrays.fill(limits, LawColumns.scaledScore(u[i], logScores[i], 0));
      } else {
        Arrays.setAll(limits, p -> LawColumns.scaledScore(u[i], logScores[i], logScales[p]));
      }
      standardise(limits, innovations, factor, k);
      double[] below = columns.normalCdf(limits);
      for (int p = 0; p < BATCH; p++) {
        chances[p] *= below[p];
      }
      if (k < d - 1) {
        double[] uniform = uniforms[scale == null ? k : k + 1];
        Arrays.setAll(below, p -> below[p] * uniform[p]);
        innovations[k] = columns.normalQuantile(below);
      }
    }
    return chances;
  }

  private static void standardise(
      double[] limits, double[][] innovations, OrderedFactor factor, int k) {
    for (int j = 0; j < k; j++) {
      double entry = factor.get(k, j);
      double[] innovation = innovations[j];
      for (int p = 0; p < limits.length; p++) {
        limits[p] -= entry * innovation[p];
      }
    }
    double deviation = factor.get(k, k);
    for (int p = 0; p < limits.length; p++) {
      limits[p] /= deviation;
    }
  }

  /**
   * Draws the scale given the first t variable, which keeps the tails accurate, and returns that
   * variable's normal part. The chi law has no cheap quantile, so a wider logistic law stands in
   * and the weights make up for it.
   */
  private double[] drawScales(
      ChiScale law, double[] first, double[] uniform, double[] logScales, double[] weights) {
    double[] logScores = columns.logAbsScores(first);
    double logDf = StrictMath.log(df);
    double logGrowth = StrictMath.log1p(1 / df);
    double width = 0.5 / Math.sqrt(df + 1) + 0.7 / (df + 1);
    double[] normal = new double[BATCH];
    for (int p = 0; p < BATCH; p++) {
      double w = uniform[p];
      double y = width * StrictMath.log(w / (1 - w));
      weights[p] = StrictMath.exp(law.logDensity(y)) * width / (w * (1 - w));
      double logRatio = 2 * logScores[p] - logDf;
      double logSpread = logRatio > 40 ? logRatio : StrictMath.log1p(StrictMath.exp(logRatio));
      logScales[p] = y + (logGrowth - logSpread) / 2;
      normal[p] = LawColumns.scaledScore(first[p], logScores[p], logScales[p]);
    }
    return normal;
  }
}
