package org.copula4j.engine.stress.events;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.RandomStream;

/**
 * A {@link Proposal} that was fitted to an event by tempered importance sampling, and what a last
 * trial of it found. The trials have random streams of their own, so the result depends on the
 * model and the event alone.
 */
final class Tilt {
  private static final int LEAST_TRIAL = 8 * Block.ROWS;
  private static final int ROWS_PER_COORDINATE = Block.ROWS;
  private static final int LAST_TRIAL = 128 * Block.ROWS;
  private static final int MOST_STAGES = 25;
  private static final int MOST_STEERING = 60;

  /** Tempering leaves this share of a trial's rows effective. */
  private static final double EFFECTIVE = 0.2;

  /** A row that the normal law makes this much rarer than the proposal does may be undefined. */
  private static final double LOG_NEGLIGIBLE = -25;

  private final EventWalk walk;
  private Proposal proposal;
  private final double logLargest;
  private final double meanShare;
  private final double relativeError;

  Tilt(EventWalk walk) {
    this.walk = walk;
    int k = walk.steering();
    if (k > MOST_STEERING) {
      throw new CopulaException(
          "a rare event may involve "
              + (MOST_STEERING + 1)
              + " variables, with those that a vine puts between them, but this one involves "
              + (k + 1)
              + "; give fewer conditions");
    }
    proposal = Proposal.standard(k);
    RandomStream stream = RandomStream.of(0, -1);
    for (int stage = 0, settled = 0; k > 0 && stage < MOST_STAGES && settled < 3; stage++) {
      settled += adapt(draw(stream, Math.max(LEAST_TRIAL, ROWS_PER_COORDINATE * k))) ? 1 : 0;
    }
    double[] logs = draw(stream, k == 0 ? Block.ROWS : LAST_TRIAL).logRatios;
    logLargest = Doubles.max(logs);
    double[] shares = weights(logs, 1);
    meanShare = StatUtils.mean(shares);
    relativeError =
        logLargest == Double.NEGATIVE_INFINITY
            ? 0
            : Math.sqrt(StatUtils.variance(shares) / shares.length) / meanShare;
  }

  /** Refits the proposal, and returns whether the weights needed no tempering. */
  private boolean adapt(Proposal.Draws trial) {
    long alive = Arrays.stream(trial.logRatios).filter(Double::isFinite).count();
    for (double heat = 1; alive > 0 && heat > 1e-9; heat *= 0.7) {
      double[] weights = weights(trial.logRatios, heat);
      double sum = StatUtils.sum(weights);
      if (sum * sum >= EFFECTIVE * alive * Matrices.dot(weights, weights)) {
        proposal = proposal.fittedTo(trial.scores, weights);
        return heat == 1;
      }
    }
    return false;
  }

  /** Returns the weights to a power, over the largest. */
  private static double[] weights(double[] logs, double heat) {
    double top = Doubles.max(logs);
    return Arrays.stream(logs)
        .map(log -> log == Double.NEGATIVE_INFINITY ? 0 : StrictMath.exp(heat * (log - top)))
        .toArray();
  }

  /**
   * Draws a whole number of blocks, whose ratios are those of the event's density to the
   * proposal's.
   */
  Proposal.Draws draw(RandomStream stream, int rows) {
    Proposal.Draws draws = proposal.draw(stream, rows);
    double[] logs =
        walk.logWeights(Arrays.stream(draws.scores).map(LevelCode::ofScores).toList(), rows);
    for (int row = 0; row < rows; row++) {
      if (Double.isNaN(logs[row]) && draws.logRatios[row] > LOG_NEGLIGIBLE) {
        throw EventWalk.undefined();
      }
      draws.logRatios[row] += Double.isNaN(logs[row]) ? Double.NEGATIVE_INFINITY : logs[row];
    }
    return draws;
  }

  /**
   * Returns the logarithm of the largest ratio in the last trial; -infinity if no row entered the
   * event.
   */
  double logLargest() {
    return logLargest;
  }

  /** Returns the mean ratio over the largest. */
  double meanShare() {
    return meanShare;
  }

  /** Returns the integral of the weights, with three standard errors. */
  Estimate integral() {
    double value = StrictMath.exp(logLargest) * meanShare;
    return new Estimate(value, 3 * relativeError * value);
  }
}
