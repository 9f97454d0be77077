package org.copula4j.engine.model.transform.copula;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MonotoneMap;

/**
 * The bounds of Durrleman, Nikeghbali and Roncalli on the measures of a distorted pair. With a &le;
 * g' &le; b, tau lies between 1 + (tau_C - 1) / a^2 and the same at b, and rho between (rho_C + 3)
 * / b^3 - 3 and the same at a.
 */
final class DistortionBounds {
  private static final int STEPS = 4096;

  private DistortionBounds() {}

  static Map<String, Interval> of(CopulaFormula base, MonotoneMap map, Evaluator evaluator) {
    double[] x = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> (double) i / STEPS).toArray();
    x[0] = 0x1p-900;
    x[STEPS] = Math.nextDown(1.0);
    DoubleSummaryStatistics slopes =
        Arrays.stream(evaluator.compile(u -> u.derivative(map::apply)).over(x)).summaryStatistics();
    double a = Math.max(slopes.getMin(), 1e-50);
    double b = slopes.getMax();
    Map<String, Interval> bounds = new LinkedHashMap<>();
    if (a <= b) {
      Measures.find(base, Measure.KENDALL_TAU)
          .ifPresent(
              tau ->
                  bounds.put(
                      "tau_bounds", within(1 + (tau - 1) / (a * a), 1 + (tau - 1) / (b * b))));
      Measures.find(base, Measure.SPEARMAN_RHO)
          .ifPresent(
              rho ->
                  bounds.put(
                      "rho_bounds",
                      within((rho + 3) / (b * b * b) - 3, (rho + 3) / (a * a * a) - 3)));
    }
    return bounds;
  }

  private static Interval within(double lower, double upper) {
    return Interval.closed(Math.max(-1, Math.min(1, lower)), Math.max(-1, Math.min(1, upper)));
  }
}
