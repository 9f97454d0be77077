package org.copula4j.engine.numerics.formula;

import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Wide;

/**
 * The error that a result may have: the larger of the two bounds.
 *
 * @param relative a share of the result's magnitude
 * @param absolute a fixed amount
 */
public record Tolerance(double relative, double absolute) {
  /** For probabilities, however small. */
  public static Tolerance relative(double bound) {
    return new Tolerance(bound, Double.MIN_VALUE);
  }

  /** For logarithms, whose absolute error is the relative error of what they stand for. */
  public static Tolerance logarithmic(double bound) {
    return new Tolerance(bound, bound);
  }

  public boolean admits(double value, double error) {
    return error <= absolute || (error <= relative * Math.abs(value) && Double.isFinite(error));
  }

  boolean admits(Ball ball) {
    return ball.relativeError().isAtMost(Wide.valueOf(relative))
        || ball.radius().times(8).isAtMost(Wide.valueOf(absolute));
  }
}
