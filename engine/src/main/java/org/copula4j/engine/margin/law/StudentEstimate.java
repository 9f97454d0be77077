package org.copula4j.engine.margin.law;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.copula4j.api.CopulaException;

/** Fits Student's t: location and scale by reweighting, inside a search over the df. */
final class StudentEstimate {
  private static final double LEAST_DF = 0.1;
  private static final double MOST_DF = 1e6;
  private static final int MOST_STEPS = 5000;

  private final double[] x;
  private final boolean freeLocation;
  private final boolean freeScale;
  private double location;
  private double scale;

  private StudentEstimate(double[] p, double[] x) {
    this.x = x;
    this.freeLocation = Double.isNaN(p[1]);
    this.freeScale = Double.isNaN(p[2]);
    double quartiles = x[x.length - 1 - x.length / 4] - x[x.length / 4];
    this.location = Estimates.or(p[1], x[x.length / 2]);
    this.scale = Estimates.or(p[2], quartiles > 0 ? quartiles : x[x.length - 1] - x[0]);
  }

  /** Returns df, location and scale, given sorted data. */
  static double[] of(double[] p, double[] x) {
    StudentEstimate estimate = new StudentEstimate(p, x);
    double df = Double.isNaN(p[0]) ? estimate.bestDf() : p[0];
    estimate.profile(df);
    return new double[] {df, estimate.location, estimate.scale};
  }

  private double bestDf() {
    // With k equal values among n, the likelihood has no bound once df < k / (n - k).
    int ties = 1;
    for (int i = 0; i + ties < x.length; i++) {
      while (i + ties < x.length && x[i + ties] == x[i]) {
        ties++;
      }
    }
    double least = Math.min(MOST_DF / 2, Math.max(LEAST_DF, 1.5 * ties / (x.length - ties)));
    return StrictMath.exp(
        new BrentOptimizer(1e-8, 1e-7)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(y -> profile(StrictMath.exp(y))),
                GoalType.MAXIMIZE,
                new SearchInterval(StrictMath.log(least), StrictMath.log(MOST_DF)))
            .getPoint());
  }

  /** Moves to the best location and scale, and returns the mean log-density there. */
  private double profile(double df) {
    for (int step = 0; step < MOST_STEPS && scale > 0; step++) {
      if (reweight(df) < 1e-10 + Math.ulp(location) / scale) {
        return Estimates.mean(x, new StudentMargin(df, location, scale)::logDensity);
      }
    }
    throw new CopulaException("the search for its location and scale does not converge");
  }

  /** Makes one step and returns its size in units of the scale. */
  private double reweight(double df) {
    double weights = 0;
    double first = 0;
    double second = 0;
    for (double value : x) {
      double t = (value - location) / scale;
      double weight = 1 / (df + t * t);
      weights += weight;
      first += weight * t;
      second += weight * t * t;
    }
    double shift = freeLocation ? first / weights : 0;
    double factor = freeScale ? Math.sqrt(second / weights - shift * shift) : 1;
    location += shift * scale;
    scale *= factor;
    return Math.abs(shift) + Math.abs(factor - 1);
  }
}
