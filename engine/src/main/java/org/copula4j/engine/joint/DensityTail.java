package org.copula4j.engine.joint;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The probability beyond a point, by integrating a density inward from where it has died out. The
 * tail is the upper one; a caller negates x for the lower. Immutable.
 */
final class DensityTail {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6, 0, 1);

  /**
   * The most that the log-density may change across a cell, and that a cell may close on the end.
   */
  private static final double CELL = 0.25;

  /** The cells end here, far below any probability that a double holds. */
  private static final double LEAST_LOG = -5000;

  /** What lies beyond the cells is unknown, and is negligible this many e-folds before. */
  private static final double GUARD = 30;

  private static final int MOST_STEPS = 200_000;

  private final DoubleUnaryOperator logDensity;
  private final double end;
  private final double[] nodes;
  private final double[] logTails;

  /**
   * Tabulates the tail.
   *
   * @param width about the distance from the start over which the density changes
   * @param end the end of the support
   */
  DensityTail(DoubleUnaryOperator logDensity, double start, double width, double end) {
    this.logDensity = logDensity;
    this.end = end;
    this.nodes = march(start, width);
    this.logTails = new double[nodes.length];
    int last = nodes.length - 1;
    logTails[last] = Double.isFinite(end) ? logUpToEnd(nodes[last]) : Double.NEGATIVE_INFINITY;
    for (int i = last - 1; i >= 0; i--) {
      logTails[i] = logSum(logMass(nodes[i], nodes[i + 1]), logTails[i + 1]);
    }
  }

  private double[] march(double start, double width) {
    DoubleStream.Builder found = DoubleStream.builder().add(start);
    double x = start;
    double log = logDensity.applyAsDouble(x);
    double step = width;
    for (int i = 0; i < MOST_STEPS && log > LEAST_LOG; i++) {
      step = Math.min(step, CELL * (end - x));
      double next = x + step;
      double nextLog = logDensity.applyAsDouble(next);
      if (!(next > x && next < end) || (Double.isFinite(end) && end - x < 1e9 * Math.ulp(end))) {
        break;
      } else if (Math.abs(nextLog - log) <= CELL) {
        found.add(next);
        x = next;
        log = nextLog;
        step *= 1.25;
      } else {
        step /= 2;
      }
    }
    return found.build().toArray();
  }

  /** So close to a finite end, the density is a power of the distance. */
  private double logUpToEnd(double x) {
    double distance = end - x;
    double log = logDensity.applyAsDouble(x);
    double before = x - distance;
    double power =
        (logDensity.applyAsDouble(before) - log) / StrictMath.log((end - before) / distance);
    return log + StrictMath.log(distance) - StrictMath.log1p(power);
  }

  private double logMass(double from, double to) {
    double log = logDensity.applyAsDouble(from);
    double mean =
        RULE.integrate(t -> StrictMath.exp(logDensity.applyAsDouble(from + t * (to - from)) - log));
    return log + StrictMath.log(mean) + StrictMath.log(to - from);
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
  }

  /** Returns the point from which on the tail is known. */
  double start() {
    return nodes[0];
  }

  /** Returns the logarithm of the tail at x, or NaN beyond the cells. */
  double logAt(double x) {
    int found = Arrays.binarySearch(nodes, x);
    int next = found >= 0 ? found + 1 : -found - 1;
    if (x >= end) {
      return Double.NEGATIVE_INFINITY;
    } else if (next == nodes.length) {
      return Double.isFinite(end) ? logUpToEnd(x) : Double.NaN;
    }
    double log = logSum(logMass(x, nodes[next]), logTails[next]);
    return isSure(log) ? log : Double.NaN;
  }

  private boolean isSure(double log) {
    return Double.isFinite(end) || (nodes.length > 1 && log > logTails[nodes.length - 2] + GUARD);
  }

  /** Returns the point with this logarithm of the tail, or NaN beyond the cells. */
  double inverse(double log) {
    int last = nodes.length - 1;
    if (!isSure(log)) {
      return Double.NaN;
    } else if (log <= logTails[last]) {
      double distance = end - nodes[last];
      double power =
          distance * StrictMath.exp(logDensity.applyAsDouble(nodes[last]) - logTails[last]);
      return end - distance * StrictMath.exp((log - logTails[last]) / power);
    }
    int low = 0;
    for (int high = last; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (logTails[middle] >= log) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double x = nodes[low];
    double miss = logTails[low] - log;
    for (int i = 0; i < 20; i++) {
      x += miss * StrictMath.exp(log + miss - logDensity.applyAsDouble(x));
      if (Math.abs(miss) < 1e-7) {
        break;
      }
      miss = logSum(logMass(Math.min(x, nodes[low + 1]), nodes[low + 1]), logTails[low + 1]) - log;
      x = Math.min(x, nodes[low + 1]);
    }
    return x;
  }
}
