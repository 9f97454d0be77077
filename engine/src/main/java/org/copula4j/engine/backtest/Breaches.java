package org.copula4j.engine.backtest;

import com.google.common.primitives.Booleans;
import org.apache.commons.math3.special.Erf;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Cube;

/**
 * The days on which a loss passed its value at risk, with likelihood-ratio tests of the forecasts.
 * The p-values are from the chi-square law, and so are rough where few breaches are due. Immutable.
 */
public final class Breaches {
  private final boolean[] breached;
  private final double level;

  private Breaches(boolean[] breached, double level) {
    this.breached = breached;
    this.level = level;
  }

  /**
   * Takes the record of any forecasts.
   *
   * @param level that of the value at risk, such as 0.99
   * @param breached one flag for each day, in order
   * @throws CopulaException if there is no day, or the level is not inside (0, 1)
   */
  public static Breaches of(double level, boolean... breached) {
    Cube.requireLevel(level);
    if (breached.length == 0) {
      throw new CopulaException(
          "there is no day to test; a loss needs a value in each column that has a weight");
    }
    return new Breaches(breached.clone(), level);
  }

  /** Returns the level of the value at risk. */
  public double level() {
    return level;
  }

  /** Returns the number of days. */
  public int days() {
    return breached.length;
  }

  /** Returns whether a day, from 0, had a breach. */
  public boolean on(int day) {
    return breached[day];
  }

  /** Returns the number of breaches. */
  public int count() {
    return Booleans.countTrue(breached);
  }

  /** Returns the number of breaches that right forecasts have on average. */
  public double expected() {
    return days() * (1 - level);
  }

  /** Returns the p-value of Kupiec's test, which is small for too many breaches or too few. */
  public double kupiecPValue() {
    return tailOfOne(countRatio());
  }

  /**
   * Returns the p-value of Christoffersen's test of independence, which is small if a breach
   * changes the chance of one on the next day.
   */
  public double christoffersenPValue() {
    return tailOfOne(clusterRatio());
  }

  /**
   * Returns the p-value of Christoffersen's test of conditional coverage, which joins the other
   * two.
   */
  public double conditionalCoveragePValue() {
    return StrictMath.exp(-(countRatio() + clusterRatio()) / 2);
  }

  private double countRatio() {
    return Math.max(0, term(count(), expected()) + term(days() - count(), days() * level));
  }

  private double clusterRatio() {
    double[][] moves = new double[2][2];
    for (int day = 1; day < breached.length; day++) {
      moves[breached[day - 1] ? 1 : 0][breached[day] ? 1 : 0]++;
    }
    double ratio = 0;
    for (double[] from : moves) {
      for (int to = 0; to < 2; to++) {
        ratio += term(from[to], (from[0] + from[1]) * (moves[0][to] + moves[1][to]) / (days() - 1));
      }
    }
    return Math.max(0, ratio);
  }

  private static double term(double seen, double due) {
    return seen == 0 ? 0 : 2 * seen * StrictMath.log(seen / due);
  }

  private static double tailOfOne(double chiSquare) {
    return Erf.erfc(Math.sqrt(chiSquare / 2));
  }

  @Override
  public String toString() {
    return count() + " breaches in " + days() + " days";
  }
}
