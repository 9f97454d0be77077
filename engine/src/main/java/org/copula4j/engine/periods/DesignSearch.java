package org.copula4j.engine.periods;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * Finds the point of greatest joint density among those with one probability of being exceeded. A
 * point is named by a direction, the log-odds of its tails less that of the last, which is then
 * shifted onto the level set.
 */
final class DesignSearch {
  /** Nearer to 1, a level has too few digits for the copula's density. */
  private static final double LEAST_TAIL = 1e-13;

  private static final int SCANNED = 113;
  private static final int ZOOMED = 9;
  private static final int ZOOMS = 9;

  /**
   * A density must be greater by this share to count, so that a flat one leaves the point on the
   * diagonal.
   */
  private static final double GREATER = 1e-11;

  private final JointDistribution joint;
  private final Chances chances;
  private final boolean all;
  private final int dimension;

  /**
   * No direction is wider than this: a variable is then all but certain to exceed its value, or not
   * to.
   */
  private final double widest;

  private double chance;
  private double[] best;
  private double bestLog = Double.NEGATIVE_INFINITY;

  DesignSearch(JointDistribution joint, Chances chances, boolean all, double chance) {
    this.joint = joint;
    this.chances = chances;
    this.all = all;
    this.chance = chance;
    this.widest =
        all ? 10 - StrictMath.log(chance) : Math.min(14, StrictMath.log(chance / LEAST_TAIL));
    this.dimension = joint.dimension();
    this.best = new double[dimension - 1];
  }

  /** Returns the upper tails of the point. */
  double[] find() {
    score(List.of(best));
    if (dimension == 2) {
      scan();
    } else {
      climb();
    }
    if (bestLog == Double.NEGATIVE_INFINITY) {
      throw new CopulaException(
          "the density is 0 at every event of this period that was tried, so there is no design event");
    }
    if (chances.isSimulated()) {
      // The search's probabilities are smooth but rough, so their miss is measured once and made up
      // for.
      chance *= chance / chances.of(all, tails(List.of(best))[0]).value();
    }
    return tails(List.of(best))[0];
  }

  /** Returns whether the density was still rising where the search ends. */
  boolean ranToAnEnd() {
    return Arrays.stream(best).anyMatch(x -> Math.abs(x) > widest - 1);
  }

  private void scan() {
    double step = 2 * widest / (SCANNED - 1);
    for (int zoom = 0; zoom <= ZOOMS; zoom++, step *= 2.0 / (ZOOMED - 1)) {
      int side = (zoom == 0 ? SCANNED : ZOOMED) / 2;
      List<double[]> directions = new ArrayList<>();
      for (int k = -side; k <= side; k++) {
        directions.add(new double[] {Math.max(-widest, Math.min(widest, best[0] + k * step))});
      }
      score(directions);
    }
  }

  private void climb() {
    int n = dimension - 1;
    try {
      new BOBYQAOptimizer(2 * n + 1, 0.5, chances.isSimulated() ? 1e-2 : 1e-6)
          .optimize(
              new MaxEval(300 * n),
              new ObjectiveFunction(x -> Math.max(-1e4, score(List.of(x))[0])),
              GoalType.MAXIMIZE,
              new InitialGuess(best),
              new SimpleBounds(Columns.filled(n, -widest), Columns.filled(n, widest)));
    } catch (MathIllegalStateException e) {
      throw new CopulaException(
          "the search for the design event did not settle; take fewer variables", e);
    }
  }

  /** Returns the log-density in each direction, and keeps the best. */
  private double[] score(List<double[]> directions) {
    double[][] tails = tails(directions);
    double[] logs = chances.logDensities(tails);
    for (int i = 0; i < logs.length; i++) {
      for (int j = 0; j < dimension; j++) {
        logs[i] += logDensity(joint.margins().get(j), tails[i][j]);
      }
      logs[i] = Double.isFinite(logs[i]) ? logs[i] : Double.NEGATIVE_INFINITY;
      if (logs[i] > bestLog + GREATER) {
        bestLog = logs[i];
        best = directions.get(i).clone();
      }
    }
    return logs;
  }

  /** A discrete margin has no density, so that of its normal score stands in. */
  private static double logDensity(Margin margin, double tail) {
    Margin law = margin.isDiscrete() ? Margins.normal(0, 1) : margin;
    double x = law.upperQuantile(tail);
    return law.mass(x) > 0 ? Double.NEGATIVE_INFINITY : law.logDensity(x);
  }

  /** Returns each direction's point on the level set, as a row of upper tails. */
  private double[][] tails(List<double[]> directions) {
    List<double[]> full =
        directions.stream().map(direction -> Arrays.copyOf(direction, dimension)).toList();
    // For every copula the least tail decides "all", and the greatest "any", to within the number
    // of variables.
    double from = logOdds(all ? chance : chance / dimension);
    double to = logOdds(all ? 1 - (1 - chance) / dimension : chance);
    double[] decisive = full.stream().mapToDouble(all ? Doubles::min : Doubles::max).toArray();
    double[] shifts =
        Roots.within(
            (which, x) ->
                Arrays.stream(chances.inBulk(all, Matrices.transpose(shifted(full, which, x))))
                    .map(p -> StrictMath.log(p / chance))
                    .toArray(),
            Arrays.stream(decisive).map(w -> from - w).toArray(),
            Arrays.stream(decisive).map(w -> to - w).toArray(),
            chances.isSimulated() ? 1e-5 : 1e-11);
    return shifted(full, MathArrays.natural(shifts.length), shifts);
  }

  private static double[][] shifted(List<double[]> directions, int[] which, double[] shifts) {
    return IntStream.range(0, which.length)
        .mapToObj(
            k ->
                Arrays.stream(directions.get(which[k]))
                    .map(w -> 1 / (1 + StrictMath.exp(-w - shifts[k])))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double logOdds(double p) {
    return StrictMath.log(p / (1 - p));
  }
}
