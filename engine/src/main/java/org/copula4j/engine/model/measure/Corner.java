package org.copula4j.engine.model.measure;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Real;

/**
 * Follows a function of u, such as C(u, u) / u, towards u = 0, in as much precision as each point
 * takes. A point's depth is -ln u.
 */
final class Corner {
  private static final int LEAST_BITS = 160;
  private static final int MOST_BITS = 2560;
  private static final Wide EXACT = Wide.valueOf(1e-15);

  /** What a step in doubles, such as the normal cdf, may leave at a great depth. */
  private static final Wide USABLE = Wide.valueOf(1e-7);

  private static final Wide NEGLIGIBLE = Wide.scaled(1, 100 - MOST_BITS);

  private final Program function;
  private int bits = LEAST_BITS;

  Corner(UnaryOperator<Real> f) {
    this.function = Programs.of(1, depth -> f.apply(depth.get(0).negate().exp()));
  }

  /** Returns whether the depths so far have needed little precision, so that more can follow. */
  boolean isCheap() {
    return bits <= 2 * LEAST_BITS;
  }

  /** Returns the logarithm at a depth: NaN if it is out of reach, -infinity if the value is 0. */
  double logAt(double depth) {
    Ball value = evaluate(depth, bits);
    int used = bits;
    while (!value.relativeError().isAtMost(EXACT) && used < MOST_BITS) {
      Ball finer = evaluate(depth, 2 * used);
      boolean stalled =
          !finer.isLoose() && value.relativeError().isAtMost(finer.relativeError().times(2));
      if (stalled) {
        break;
      }
      value = finer;
      used *= 2;
    }
    if (value.signum() > 0 && value.relativeError().isAtMost(USABLE)) {
      bits = used;
      return value.centre().log().toDouble();
    }
    // Procedures work in doubles, so a zero of theirs may be an underflow.
    boolean zero = value.toWide().abs().plus(value.radius()).isAtMost(NEGLIGIBLE);
    return zero && !function.callsProcedure() ? Double.NEGATIVE_INFINITY : Double.NaN;
  }

  /** Returns the logarithms at depths far beyond any that cancellation allows; NaN as above. */
  double[] logsWithoutCancellation(double[] depths) {
    double[] logs = new double[depths.length];
    Arrays.fill(logs, Double.NaN);
    for (int i = depths.length - 1; i >= 0; i--) {
      Ball value = evaluate(depths[i], 2 * LEAST_BITS);
      if (!(value.signum() > 0 && value.relativeError().isAtMost(USABLE))) {
        break;
      }
      logs[i] = value.centre().log().toDouble();
    }
    return logs;
  }

  private Ball evaluate(double depth, int precision) {
    return (Ball) function.evaluate(Ball.exact(Big.zero(precision).of(depth)))[0];
  }
}
