package org.copula4j.engine.numerics.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class BallTest {
  private static final List<UnaryOperator<Num>> FUNCTIONS =
      List.of(
          Num::exp,
          Num::expm1,
          Num::log,
          Num::log1p,
          Num::log1mexp,
          Num::sqrt,
          Num::sin,
          Num::cos,
          Num::asin,
          Num::negate,
          x -> x.minus(x.of(1)),
          x -> x.times(x.of(300.1)),
          x -> x.of(1).over(x),
          x -> x.plus(x.times(x)));

  @Test
  void boundsHoldTheValueInHighPrecision() {
    SplittableRandom random = new SplittableRandom(1);
    int checked = 0;
    for (int trial = 0; trial < 3000; trial++) {
      double start = StrictMath.pow(10, -12 * random.nextDouble() * random.nextDouble());
      Num ball = Ball.exact(Wide.valueOf(start));
      Num truth = Big.zero(512).of(start);
      for (int step = 0; step < 5 && Math.abs(truth.toDouble()) < 1e6; step++) {
        UnaryOperator<Num> f = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
        ball = f.apply(ball);
        truth = f.apply(truth);
      }
      if (truth.toWide().isFinite() && !((Ball) ball).isLoose()) {
        Wide miss = truth.minus(truth.of(ball.toWide())).toWide().abs();
        assertThat(miss.isAtMost(((Ball) ball).radius().times(1.5)))
            .as("trial %d: %s for %s", trial, ball, truth)
            .isTrue();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(1500);
  }

  @Test
  void totalCancellationIsNoticed() {
    Ball one = Ball.exact(Wide.ONE);
    assertThat(one.plus(one.of(1e-20)).plus(one.negate()).isLoose()).isTrue();
    assertThat(one.plus(one.negate()).radius().signum()).isZero();
  }
}
