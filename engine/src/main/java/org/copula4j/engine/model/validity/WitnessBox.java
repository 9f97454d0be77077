package org.copula4j.engine.model.validity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.api.Validity;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.number.Ball;

/**
 * Turns guesses into a box of surely negative volume, which is then grown and given short corners,
 * so that anyone can check it. A box is an array of its lower corner and then its upper corner.
 */
final class WitnessBox {
  private static final long BUDGET = 600_000;
  private static final int MOST_TRIALS = 160;

  /** How far a side moves, in log-odds, as a share of the box's width; outward is positive. */
  private static final double[] STRIDES = {1, -0.3, 0.3};

  /** A volume that is plain enough to see. */
  private static final double PLAIN_VOLUME = 0.01;

  private static final double LEAST_GAIN = 1.02;
  private static final double KEPT_BY_ROUNDING = 0.7;

  private final Program volume;
  private final BoundedEvaluator evaluator;
  private double[] best = new double[0];
  private double least = -Double.MIN_NORMAL;
  private int trials;

  private WitnessBox(Program volume) {
    this.volume = volume;
    this.evaluator = new BoundedEvaluator(volume, BUDGET);
  }

  /**
   * Returns a witness near the first good guess.
   *
   * @param volume takes a box; sides at 0 or 1 stay there
   */
  static Optional<Validity.Witness> from(Program volume, List<double[]> guesses) {
    WitnessBox search = new WitnessBox(volume);
    if (guesses.stream().noneMatch(box -> search.accepts(box, 1))) {
      return Optional.empty();
    }
    search.grow();
    search.shorten();
    return search.confirm();
  }

  private boolean accepts(double[] box, double gain) {
    int d = box.length / 2;
    if (!IntStream.range(0, d)
        .allMatch(j -> box[j] >= 0 && box[j] < box[d + j] && box[d + j] <= 1)) {
      return false;
    }
    trials++;
    Ball result = evaluator.settle(BoundedEvaluator.widen(box), this::isSettled).get(0);
    boolean better =
        BoundedEvaluator.isSure(result)
            && Double.isFinite(result.toDouble())
            && result.toDouble() < least * gain;
    if (better) {
      best = box;
      least = result.toDouble();
    }
    return better;
  }

  private boolean isSettled(List<Ball> results) {
    Ball result = results.get(0);
    return BoundedEvaluator.isSure(result)
        || result.toDouble() - result.radius().toDouble() > least / 2;
  }

  private void grow() {
    trials = 0;
    for (boolean moved = true; moved; ) {
      moved = false;
      for (double stride : STRIDES) {
        // The side -1 stands for all sides at once.
        for (int side = -1; side < best.length; side++) {
          while (trials < MOST_TRIALS
              && least > -PLAIN_VOLUME
              && accepts(stretched(side, stride), LEAST_GAIN)) {
            moved = true;
          }
        }
      }
    }
  }

  private double[] stretched(int side, double stride) {
    int d = best.length / 2;
    double[] box = best.clone();
    for (int i = 0; i < box.length; i++) {
      if ((side < 0 || side == i) && best[i] > 0 && best[i] < 1) {
        double width = Odds.log(best[d + i % d]) - Odds.log(best[i % d]);
        double limit = Math.max(2, Math.abs(Odds.log(best[i])) / 2);
        box[i] = Odds.shift(best[i], (i < d ? -stride : stride) * Math.min(width, limit));
      }
    }
    return box;
  }

  private void shorten() {
    for (int digits = 2; digits < 12; digits++) {
      MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
      if (accepts(Arrays.stream(best).map(u -> round(u, context)).toArray(), KEPT_BY_ROUNDING)) {
        return;
      }
    }
  }

  private static double round(double u, MathContext context) {
    return u <= 0.5
        ? new BigDecimal(u).round(context).doubleValue()
        : BigDecimal.ONE.subtract(new BigDecimal(1 - u).round(context)).doubleValue();
  }

  private Optional<Validity.Witness> confirm() {
    // No double meets this tolerance, so the sum is always redone in higher precision.
    Estimate result = volume.evaluate(best, Tolerance.relative(1e-17)).get(0);
    if (!(result.value() + 2 * result.error() < 0)) {
      return Optional.empty();
    }
    List<Double> corners = Arrays.stream(best).boxed().toList();
    int d = best.length / 2;
    return Optional.of(
        new Validity.Witness(corners.subList(0, d), corners.subList(d, 2 * d), result.value()));
  }
}
