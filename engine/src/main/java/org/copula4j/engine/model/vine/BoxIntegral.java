package org.copula4j.engine.model.vine;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.kernels.Kernels;

/**
 * A vine's cdf, differentiated by some variables and differenced over intervals of others: the mean
 * weight of {@link Walk}s on quasi-random points, as in the method of Geweke, Hajivassiliou and
 * Keane.
 */
public final class BoxIntegral {
  private static final int SCRAMBLINGS = 8;
  private static final double ABSOLUTE = 2e-5;
  private static final double RELATIVE = 1e-3;

  /** In variables and edges, times rows: about a second. */
  private static final long MOST_WORK = 5_000_000;

  private final double[] lower;
  private final double[] upper;
  private final Route route;

  /** Takes each variable's bounds as {@link LevelCode}s; equal ones are a point. */
  public BoxIntegral(PairedVine vine, double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    // The weights vary least if the points come first, and then the tightest bounds.
    List<Integer> order =
        Variables.first(lower.length).stream()
            .filter(j -> !isFree(j))
            .sorted(
                Comparator.comparingDouble(
                    j -> isPoint(j) ? -1 : LevelCode.value(upper[j]) - LevelCode.value(lower[j])))
            .toList();
    Route precise = Route.through(vine, order);
    this.route = isExact(precise) ? precise : Route.through(vine.rough(), order);
  }

  private boolean isFree(int variable) {
    return lower[variable] == LevelCode.ZERO && upper[variable] == LevelCode.ONE;
  }

  private boolean isPoint(int variable) {
    return lower[variable] == upper[variable];
  }

  /** Returns whether the weights do not vary, as nothing is drawn before the last variable. */
  private boolean isExact(Route walked) {
    List<Integer> variables = walked.variables();
    return variables.stream().limit(Math.max(0, variables.size() - 1)).allMatch(this::isPoint);
  }

  /** Returns the logarithm of the integral, with three standard errors of it; NaN if undefined. */
  public Estimate log() {
    if (isExact(route)) {
      return new Estimate(logWeights(0, 0, 1)[0], 1e-11);
    }
    double[] logs = Columns.filled(SCRAMBLINGS, Double.NEGATIVE_INFINITY);
    for (int done = 0, blocks = 1; ; done = blocks, blocks *= 2) {
      for (int seed = 0; seed < SCRAMBLINGS; seed++) {
        double[] parts = new double[blocks - done];
        for (int block = done; block < blocks; block++) {
          parts[block - done] = logMean(logWeights(seed, block, Block.ROWS));
        }
        logs[seed] = done == 0 ? parts[0] : logMean(logs[seed], logMean(parts));
      }
      Estimate found = pooled(3, logs);
      if (!(found.error()
              > Math.min(RELATIVE, ABSOLUTE / StrictMath.exp(Math.min(0, found.value()))))
          || 2L * blocks * Block.ROWS * SCRAMBLINGS * route.size() > MOST_WORK) {
        return found;
      }
    }
  }

  /** Returns the same from two sets of so many points, with one standard error. */
  public Estimate roughLog(long seed, int points) {
    if (isExact(route)) {
      return new Estimate(logWeights(0, 0, 1)[0], 0);
    }
    double[] logs = logWeights(seed, 0, 2 * points);
    return pooled(
        1,
        logMean(Arrays.copyOf(logs, points)),
        logMean(Arrays.copyOfRange(logs, points, 2 * points)));
  }

  private static Estimate pooled(double errors, double... logs) {
    double log = logMean(logs);
    double squares =
        Arrays.stream(logs)
            .map(each -> StrictMath.expm1(each - log))
            .map(miss -> miss * miss)
            .sum();
    return new Estimate(
        log,
        Double.isFinite(log)
            ? errors * Math.sqrt(squares / logs.length / (logs.length - 1)) + 1e-11
            : 0);
  }

  private double[] logWeights(long seed, int block, int rows) {
    Walk walk = new Walk(route, rows);
    int coordinate = 0;
    for (int variable : route.variables()) {
      if (isPoint(variable)) {
        walk.weigh(Columns.filled(rows, lower[variable]));
        continue;
      }
      double[] points = new double[Block.ROWS];
      route.vine.sobol().fill(coordinate++, seed, block, points);
      double[] uniforms = Arrays.copyOf(points, rows);
      if (isFree(variable)) {
        walk.draw(LevelCode.of(uniforms));
      } else {
        walk.drawWithin(lower[variable], upper[variable], uniforms);
      }
    }
    return walk.logWeights();
  }

  /** Returns the logarithm of the mean of some numbers, from their logarithms. */
  static double logMean(double... logs) {
    double top = Doubles.max(logs);
    if (!Double.isFinite(top)) {
      return top;
    }
    double[] shifted = new double[logs.length];
    for (int i = 0; i < logs.length; i++) {
      shifted[i] = Math.max(-600, logs[i] - top);
    }
    return top + StrictMath.log(StatUtils.sum(Columns.map(shifted, Kernels::exp)) / logs.length);
  }
}
