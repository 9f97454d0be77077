package org.copula4j.plugins.elliptical;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.copula4j.api.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The cdf under a common rho &ge; 0. Normal variables are then sqrt(rho) Z + sqrt(1 - rho) E(i),
 * and independent given Z: one integral over Z, and for t another over the {@link ChiScale}.
 */
final class OneFactorIntegral {
  private static final double LOWEST_FACTOR = -40;
  private static final double HIGHEST_FACTOR = 10;

  /** The half-width of the normal cdf's rise, to double precision. */
  private static final double RISE = 9;

  private final double loading;
  private final double deviation;
  private final LawColumns columns;
  private final @Nullable ChiScale scale;

  OneFactorIntegral(double df, double rho, LawColumns columns) {
    this.loading = Math.sqrt(rho);
    this.deviation = Math.sqrt(1 - rho);
    this.columns = columns;
    this.scale = Double.isInfinite(df) ? null : new ChiScale(df);
  }

  Estimate below(double[] point) {
    Map<Double, Integer> tally = new TreeMap<>();
    Arrays.stream(point).filter(u -> u < 1).forEach(u -> tally.merge(u, 1, Integer::sum));
    double[] u = tally.keySet().stream().mapToDouble(x -> x).toArray();
    int[] counts = tally.values().stream().mapToInt(x -> x).toArray();
    double[] logScores = columns.logAbsScores(u);
    DoubleFunction<Estimate> normal =
        logScale -> {
          double[] limits = new double[u.length];
          Arrays.setAll(limits, i -> LawColumns.scaledScore(u[i], logScores[i], logScale));
          return logNormal(limits, counts);
        };
    Estimate log = scale == null ? normal.apply(0) : logMixture(normal, scale);
    double value = StrictMath.exp(log.value());
    double rounding = 4e-15 * (point.length + Math.abs(log.value()));
    return new Estimate(value, value > 0 ? value * (log.error() + rounding) : 0);
  }

  private static Estimate logMixture(DoubleFunction<Estimate> normal, ChiScale scale) {
    double[] innerError = {0};
    DoubleUnaryOperator integrand =
        y -> {
          Estimate inner = normal.apply(y);
          innerError[0] = Math.max(innerError[0], inner.error());
          return inner.value() + scale.logDensity(y);
        };
    Estimate outer =
        PeakIntegral.log(
            y -> Arrays.stream(y).map(integrand).toArray(),
            scale.lowest(),
            scale.highest(),
            scale.bends());
    return new Estimate(outer.value(), outer.error() + innerError[0]);
  }

  /** The limits rise, so the first one places the cliff that a rho near 1 makes. */
  private Estimate logNormal(double[] limits, int[] counts) {
    if (loading == 0) {
      return new Estimate(logProducts(new double[] {0}, limits, counts)[0], 0);
    }
    double[] cliff = {
      (limits[0] - RISE * deviation) / loading, (limits[0] + RISE * deviation) / loading
    };
    return PeakIntegral.log(
        z -> {
          double[] logs = logProducts(z, limits, counts);
          Arrays.setAll(logs, k -> logs[k] + LawColumns.logNormalDensity(z[k]));
          return logs;
        },
        LOWEST_FACTOR,
        HIGHEST_FACTOR,
        cliff);
  }

  private double[] logProducts(double[] z, double[] limits, int[] counts) {
    double[] standardised = new double[z.length * limits.length];
    for (int i = 0; i < limits.length; i++) {
      for (int k = 0; k < z.length; k++) {
        standardised[i * z.length + k] = (limits[i] - loading * z[k]) / deviation;
      }
    }
    double[] logs = columns.logNormalCdf(standardised);
    double[] sums = new double[z.length];
    for (int i = 0; i < limits.length; i++) {
      for (int k = 0; k < z.length; k++) {
        sums[k] += counts[i] * logs[i * z.length + k];
      }
    }
    return sums;
  }
}
