package org.copula4j.engine.margin.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;

/** Solves likelihood equations for sorted data. A parameter that is NaN is to be estimated. */
final class Estimates {
  private static final double LARGEST_LOG_SHAPE = 30;

  private Estimates() {}

  static double or(double fixed, double estimate) {
    return Double.isNaN(fixed) ? estimate : fixed;
  }

  static double mean(double[] x, DoubleUnaryOperator f) {
    return Arrays.stream(x).map(f).sum() / x.length;
  }

  static double[] normal(double[] p, double[] x) {
    double mean = or(p[0], StatUtils.mean(x));
    double reach = Math.max(Math.abs(x[0] - mean), Math.abs(x[x.length - 1] - mean));
    double variance = mean(x, v -> ((v - mean) / reach) * ((v - mean) / reach));
    return new double[] {mean, or(p[1], reach * Math.sqrt(variance))};
  }

  static double[] pareto(double[] p, double[] x) {
    double scale = or(p[1], x[0]);
    return new double[] {or(p[0], 1 / StatUtils.mean(logs(x, scale))), scale};
  }

  static double[] gamma(double[] p, double[] x) {
    double mean = StatUtils.mean(x);
    double meanLog = StatUtils.mean(logs(x, or(p[1], mean)));
    boolean freeScale = Double.isNaN(p[1]);
    double shape =
        shape(p[0], a -> Gamma.digamma(a) - (freeScale ? StrictMath.log(a) : 0) - meanLog);
    return new double[] {shape, or(p[1], mean / shape)};
  }

  static double[] weibull(double[] p, double[] x) {
    // Measured from the largest value, no power overflows.
    double largest = x[x.length - 1];
    double[] logs = logs(x, largest);
    double meanLog = StatUtils.mean(logs);
    double shift = StrictMath.log(largest / or(p[1], largest));
    double shape =
        shape(
            p[0],
            k -> {
              double total = 0;
              double weighted = 0;
              for (double log : logs) {
                double power = StrictMath.exp(Math.min(600, k * (log + shift)));
                total += power;
                weighted += power * (log + shift);
              }
              return weighted / (Double.isNaN(p[1]) ? total : x.length) - meanLog - shift - 1 / k;
            });
    double moment = mean(logs, log -> StrictMath.exp(shape * log));
    return new double[] {shape, or(p[1], largest * StrictMath.pow(moment, 1 / shape))};
  }

  /** Returns the fixed shape, or else the root of an increasing equation. */
  private static double shape(double fixed, DoubleUnaryOperator equation) {
    if (!Double.isNaN(fixed)) {
      return fixed;
    }
    UnivariateFunction ofLog = y -> equation.applyAsDouble(StrictMath.exp(y));
    boolean rising = ofLog.value(0) < 0;
    int step = rising ? 2 : -2;
    for (int y = step; Math.abs(y) <= LARGEST_LOG_SHAPE; y += step) {
      if ((ofLog.value(y) < 0) != rising) {
        return StrictMath.exp(
            new BrentSolver(1e-14, 1e-14, 0)
                .solve(1000, ofLog, Math.min(y, y - step), Math.max(y, y - step)));
      }
    }
    throw new CopulaException("the likelihood has no maximum in the shape");
  }

  static double[] logs(double[] x, double unit) {
    if (x[0] <= 0) {
      throw new CopulaException(
          "it needs positive values, but the least is " + NamedMargin.print(x[0]));
    }
    return Arrays.stream(x).map(v -> StrictMath.log(v / unit)).toArray();
  }

  static double sd(double[] x) {
    return normal(new double[] {Double.NaN, Double.NaN}, x)[1];
  }

  /** Returns a spread that outliers do not sway, about the sd of normal data. */
  static double spread(double[] x) {
    double quartiles = x[x.length - 1 - x.length / 4] - x[x.length / 4];
    return quartiles > 0 ? quartiles / 1.35 : sd(x);
  }

  /** Refuses data that is no count. */
  static void requireCounts(double[] x) {
    for (double value : x) {
      if (value < 0 || value != Math.rint(value)) {
        throw new CopulaException(
            NamedMargin.print(value) + " is outside its support, the whole numbers from 0");
      }
    }
  }

  static void requireFrom(double least, double[] x) {
    if (x[0] < least) {
      throw new CopulaException(
          NamedMargin.print(x[0])
              + " is outside its support, which starts at "
              + NamedMargin.print(least));
    }
  }
}
