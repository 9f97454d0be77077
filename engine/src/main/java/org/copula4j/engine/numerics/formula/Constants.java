package org.copula4j.engine.numerics.formula;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.engine.numerics.number.Wide;

/** The constant steps of a tape at one binding, by their positions. Nobody changes its arrays. */
final class Constants {
  private static final Wide SOUND = Wide.valueOf(1e-13);

  /** Constants are computed once, so they can afford these many bits if they cancel. */
  private static final int[] PRECISIONS = {128, 320};

  /** A search often moves other parameters than df. */
  private static final LoadingCache<Double, SymmetricLaw> RECENT_LAWS =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumSize(64)
          .build(CacheLoader.from(SymmetricLaw::student));

  final Num[] wide;

  /** NaN where a double cannot hold the value, which sends every row to be rescued. */
  final double[] values;

  /** In the unit of {@link RoundingErrors}. */
  final double[] errors;

  private final Map<Double, SymmetricLaw> laws = new ConcurrentHashMap<>();

  /** Settles the constants; only those at the positions that matter are worth more bits. */
  Constants(Tape tape, double[] parameters, BitSet matter) {
    Num[] balls = Interpreter.constants(tape, Ball.exact(Wide.ZERO), parameters);
    int level = 0;
    while (level < PRECISIONS.length && !areSound(tape, balls, matter)) {
      balls = Interpreter.constants(tape, Ball.exact(Big.zero(PRECISIONS[level++])), parameters);
    }
    wide = new Num[balls.length];
    values = new double[balls.length];
    errors = new double[balls.length];
    Arrays.fill(wide, Wide.ZERO);
    for (int i : tape.constants) {
      Wide value = balls[i].toWide();
      double size = Math.abs(value.toDouble());
      boolean inRange = size >= Block.SMALLEST && size <= 1 / Block.SMALLEST;
      wide[i] = value;
      values[i] =
          inRange || value.signum() == 0 || value.isInfinite() ? value.toDouble() : Double.NaN;
      errors[i] =
          ((Ball) balls[i]).radius().toDouble() / RoundingErrors.UNIT
              + (level > 0 && inRange ? size : 0);
    }
  }

  private static boolean areSound(Tape tape, Num[] balls, BitSet matter) {
    for (int i : tape.constants) {
      if (matter.get(i) && !((Ball) balls[i]).relativeError().isAtMost(SOUND)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the law of a df among the values. Its tables are costly, so they stay with the binding.
   */
  SymmetricLaw student(double df) {
    return laws.computeIfAbsent(df, RECENT_LAWS::getUnchecked);
  }
}
