package org.copula4j.engine.gof;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.copula4j.api.CopulaException;

/**
 * The density of a study's statistic: Epanechnikov's kernel estimate, f(x) = 3 / (4 n h) times the
 * sum of max(0, 1 - ((x - x<sub>i</sub>) / h)<sup>2</sup>), and the chi-square density that it
 * should be near. Infinite statistics count in n, and add no bump. Immutable.
 */
public final class StatisticDensity {
  private final double[] finite;
  private final int count;
  private final double bandwidth;
  private final OptionalInt degreesOfFreedom;

  private StatisticDensity(double[] finite, int count, double bandwidth, OptionalInt df) {
    this.finite = finite;
    this.count = count;
    this.bandwidth = bandwidth;
    this.degreesOfFreedom = df;
  }

  /**
   * Returns the estimate with Silverman's bandwidth, h = 2.345 s n<sup>-1/5</sup>, where s is the
   * lesser of the standard deviation and the interquartile range over 1.349, if that is not 0.
   *
   * @throws CopulaException if the study has no two different finite statistics
   */
  public static StatisticDensity of(StudyResult study) {
    double[] all = study.statistics();
    double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
    DescriptiveStatistics summary = new DescriptiveStatistics(finite);
    if (!(summary.getMax() > summary.getMin())) {
      throw new CopulaException(
          "the study has no two different finite statistics, so they have no density; take more"
              + " replicates, or a hypothesis under which the samples are possible");
    }
    double deviation = summary.getStandardDeviation();
    double robust = (summary.getPercentile(75) - summary.getPercentile(25)) / 1.349;
    double spread = robust > 0 ? Math.min(deviation, robust) : deviation;
    double bandwidth = 2.345 * spread * StrictMath.pow(finite.length, -0.2);
    return new StatisticDensity(finite, all.length, bandwidth, study.degreesOfFreedom());
  }

  /** Returns h, the half-width of the kernel. */
  public double bandwidth() {
    return bandwidth;
  }

  /** Returns the kernel estimate at a point. */
  public double estimate(double x) {
    double sum = 0;
    for (double statistic : finite) {
      double z = (x - statistic) / bandwidth;
      sum += Math.max(0, 1 - z * z);
    }
    return 0.75 * sum / (count * bandwidth);
  }

  /**
   * Returns the chi-square density with the study's degrees of freedom; it is 0 unless x &gt; 0.
   *
   * @throws CopulaException if the statistic has no chi-square law
   */
  public double chiSquare(double x) {
    if (degreesOfFreedom.isEmpty()) {
      throw new CopulaException("this test's statistic has no chi-square law");
    }
    double shape = degreesOfFreedom.getAsInt() / 2.0;
    return x <= 0 || x == Double.POSITIVE_INFINITY
        ? 0
        : StrictMath.exp((shape - 1) * StrictMath.log(x / 2) - x / 2 - Gamma.logGamma(shape)) / 2;
  }
}
