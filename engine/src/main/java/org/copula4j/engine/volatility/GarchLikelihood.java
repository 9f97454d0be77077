package org.copula4j.engine.volatility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Differentiable;
import org.copula4j.engine.numerics.optimise.Expansion;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Search;

/**
 * The Gaussian quasi-likelihood of GARCH(1, 1) for returns of mean 0 and variance 1, with exact
 * derivatives.
 */
final class GarchLikelihood implements Differentiable {
  private static final int MEAN = 0;
  private static final int OMEGA = 1;
  private static final int ALPHA = 2;
  private static final int BETA = 3;
  private static final int SIZE = 4;

  /** A search's first step is about 1 long, so that is made a modest change of a parameter. */
  private static final double UNIT = 0.05;

  private static final List<Axis> AXES =
      List.of(axis(-10, 10), axis(1e-8, 10), axis(0, 2), axis(0, 1));

  /** Alpha and beta of a usual, a slow and a short memory: one crash can give each a peak. */
  private static final double[][] STARTS = {{0.08, 0.88}, {0.02, 0.97}, {0.15, 0.5}};

  private final double[] returns;

  private GarchLikelihood(double[] returns) {
    this.returns = returns;
  }

  private static Axis axis(double lower, double upper) {
    return new Axis(lower / UNIT, upper / UNIT);
  }

  static Recursion maximise(double[] returns, double mean, double variance) {
    double sd = Math.sqrt(variance);
    Search search =
        new Search(
            AXES,
            new GarchLikelihood(Arrays.stream(returns).map(r -> (r - mean) / sd).toArray()),
            Search.TOLERANCE);
    return Arrays.stream(STARTS)
        .map(s -> new double[] {0, (1 - s[0] - s[1]) / UNIT, s[0] / UNIT, s[1] / UNIT})
        .flatMap(start -> search.from(start, 0.1).stream())
        // Without alpha, the returns say nothing of beta.
        .filter(peak -> peak.z[ALPHA] > 0)
        .max(Comparator.comparingDouble(peak -> peak.value))
        .map(peak -> recursion(peak.z))
        .map(
            r ->
                new Recursion(
                    mean + sd * r.mean(), variance * r.omega(), r.alpha(), r.beta(), variance))
        .orElse(new Recursion(mean, variance, 0, 0, variance));
  }

  private static Recursion recursion(double[] z) {
    return new Recursion(UNIT * z[MEAN], UNIT * z[OMEGA], UNIT * z[ALPHA], UNIT * z[BETA], 1);
  }

  @Override
  public double at(double[] z) {
    Recursion recursion = recursion(z);
    double variance = recursion.first();
    double squares = 0;
    double logs = 0;
    // One logarithm serves many days.
    double product = 1;
    for (double value : returns) {
      if (!Double.isNaN(value)) {
        squares += (value - recursion.mean()) * (value - recursion.mean()) / variance;
        product *= variance;
        if (!(product > 1e-100 && product < 1e100)) {
          logs += StrictMath.log(product);
          product = 1;
        }
      }
      variance = recursion.next(variance, value);
    }
    return Objective.finite(-(squares + logs + StrictMath.log(product)) / 2);
  }

  @Override
  public Optional<Expansion> expansion(double[] z) {
    double value = at(z);
    if (value == EXCLUDED) {
      return Optional.empty();
    }
    Recursion recursion = recursion(z);
    double[] gradient = new double[SIZE];
    double[][] hessian = new double[SIZE][SIZE];
    // The derivatives of the day's variance by the parameters; of the second, the lower triangle.
    double[] first = {0, 1, 1, 1};
    double[][] second = new double[SIZE][SIZE];
    double variance = recursion.first();
    for (double observed : returns) {
      double deviation = observed - recursion.mean();
      if (!Double.isNaN(observed)) {
        addDay(deviation, variance, first, second, gradient, hessian);
      }
      advance(recursion, deviation, variance, first, second);
      variance = recursion.next(variance, observed);
    }
    for (int i = 0; i < SIZE; i++) {
      gradient[i] *= UNIT;
      for (int j = 0; j <= i; j++) {
        hessian[i][j] *= UNIT * UNIT;
        hessian[j][i] = hessian[i][j];
      }
    }
    return Optional.of(new Expansion(value, gradient, hessian, /* isSmooth= */ false));
  }

  private static void addDay(
      double deviation,
      double variance,
      double[] first,
      double[][] second,
      double[] gradient,
      double[][] hessian) {
    double precision = 1 / variance;
    double square = deviation * deviation * precision;
    double byVariance = (square - 1) * precision / 2;
    double twiceByVariance = (0.5 - square) * precision * precision;
    double mixed = -deviation * precision * precision;
    for (int i = 0; i < SIZE; i++) {
      gradient[i] += byVariance * first[i];
      for (int j = 0; j <= i; j++) {
        hessian[i][j] += byVariance * second[i][j] + twiceByVariance * first[i] * first[j];
      }
      hessian[i][MEAN] += mixed * first[i];
    }
    gradient[MEAN] += deviation * precision;
    hessian[MEAN][MEAN] += mixed * first[MEAN] - precision;
  }

  /** Carries the derivatives of the variance to the next day. */
  private static void advance(
      Recursion recursion, double deviation, double variance, double[] first, double[][] second) {
    boolean missing = Double.isNaN(deviation);
    double carried = recursion.beta() + (missing ? recursion.alpha() : 0);
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++) {
        second[i][j] *= carried;
      }
    }
    for (int factor = missing ? ALPHA : BETA; factor <= BETA; factor++) {
      for (int j = 0; j < SIZE; j++) {
        second[Math.max(factor, j)][Math.min(factor, j)] += j == factor ? 2 * first[j] : first[j];
      }
    }
    for (int i = 0; i < SIZE; i++) {
      first[i] *= carried;
    }
    first[OMEGA] += 1;
    first[ALPHA] += missing ? variance : deviation * deviation;
    first[BETA] += variance;
    if (!missing) {
      first[MEAN] -= 2 * recursion.alpha() * deviation;
      second[MEAN][MEAN] += 2 * recursion.alpha();
      second[ALPHA][MEAN] -= 2 * deviation;
    }
  }

  @Override
  public boolean admits(double[] z) {
    return true;
  }

  @Override
  public Optional<double[]> guess() {
    return Optional.empty();
  }
}
