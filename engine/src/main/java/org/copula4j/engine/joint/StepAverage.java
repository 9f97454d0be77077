package org.copula4j.engine.joint;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;

/**
 * The mean of a copula's density over a box, by Gauss's rule. It serves where differences of the
 * cdf cancel, as they do over narrow steps when the cdf is itself a numerical integral.
 */
final class StepAverage {
  /** The rule has 5^k points for k steps. */
  static final int MOST_STEPS = 6;

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private StepAverage() {}

  /**
   * Returns the logarithm of the mean, with the change from a coarser rule as its error.
   *
   * @param logDensity takes the logarithms of tail probabilities, in both halves of its inputs
   * @param logs those of the box's near ends, then those of its far ends
   * @param steps the variables in which the box has a width
   */
  static Estimate logOf(Program logDensity, double[] logs, List<Integer> steps) {
    double fine = logOf(logDensity, logs, steps, 5);
    return new Estimate(fine, Math.abs(fine - logOf(logDensity, logs, steps, 4)));
  }

  private static double logOf(Program logDensity, double[] logs, List<Integer> steps, int order) {
    GaussIntegrator rule = RULES.legendre(order, 0, 1);
    int d = logs.length / 2;
    double[] terms = new double[IntMath.pow(order, steps.size())];
    for (int index = 0; index < terms.length; index++) {
      double[] point = logs.clone();
      double weight = 1;
      int digits = index;
      for (int j : steps) {
        double start = StrictMath.exp(logs[j] - logs[d + j]);
        point[j] =
            logs[d + j] + StrictMath.log(start + (1 - start) * rule.getPoint(digits % order));
        point[d + j] = point[j];
        weight *= rule.getWeight(digits % order);
        digits /= order;
      }
      Estimate value = logDensity.evaluate(point, Tolerance.logarithmic(1e-10)).get(0);
      terms[index] = StrictMath.log(weight) + value.value();
    }
    double largest = Arrays.stream(terms).max().orElseThrow();
    return largest
        + StrictMath.log(Arrays.stream(terms).map(t -> StrictMath.exp(t - largest)).sum());
  }
}
