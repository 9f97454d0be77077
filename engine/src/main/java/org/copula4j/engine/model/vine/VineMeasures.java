package org.copula4j.engine.model.vine;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.numerics.formula.Block;

/**
 * The measures of two variables that no edge of the first tree joins, which are numerical
 * integrals.
 */
public final class VineMeasures {
  /** A measure that is less sure than this counts as undetermined. */
  private static final double WORST_ERROR = 0.03;

  private static final double[] TAIL_LEVELS = {2e-2, 2e-3, 2e-4, 2e-5};
  private static final int TAIL_SCRAMBLINGS = 4;

  /** With more variables, the tail coefficients of all pairs would take minutes. */
  private static final int MOST_VARIABLES_FOR_TAILS = 30;

  private VineMeasures() {}

  static double sure(VineFormula pair, Measure measure) {
    Estimate found = estimate(pair, measure);
    if (!(found.error() <= WORST_ERROR)) {
      throw undetermined(pair, "its limit settles too slowly");
    }
    return found.value();
  }

  /** Returns a measure of a formula's first two variables. */
  public static Estimate estimate(VineFormula pair, Measure measure) {
    if (pair.models().isEmpty()) {
      return new Estimate(0, 0);
    }
    return switch (measure) {
      case KENDALL_TAU, SPEARMAN_RHO -> {
        Estimate found = pair.vine().ranks().estimate(measure, pair.variable(0), pair.variable(1));
        yield pair.isFlipped(0) == pair.isFlipped(1)
            ? found
            : new Estimate(-found.value(), found.error());
      }
      case LOWER_TAIL, UPPER_TAIL -> tail(pair, measure == Measure.UPPER_TAIL);
      case WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> {
        Estimate strong = tail(pair, measure == Measure.WEAK_UPPER_TAIL);
        if (!(strong.value() > 2 * strong.error() + WORST_ERROR)) {
          throw undetermined(
              pair, "it has no clear strong tail, and a weak one is beyond its integrals");
        }
        yield new Estimate(1, 0);
      }
    };
  }

  /**
   * Follows P(V &le; t | U &le; t) down four levels, and extrapolates it twice by Aitken's rule.
   */
  private static Estimate tail(VineFormula pair, boolean upper) {
    if (pair.vine().dimension() > MOST_VARIABLES_FOR_TAILS) {
      throw undetermined(pair, "the limit for that is " + MOST_VARIABLES_FOR_TAILS + " variables");
    }
    double[][] shares = new double[TAIL_LEVELS.length][TAIL_SCRAMBLINGS];
    for (int level = 0; level < shares.length; level++) {
      double t = TAIL_LEVELS[level];
      double[] near = Columns.filled(2, LevelCode.of(upper ? Level.belowOneBy(t) : Level.of(t)));
      BoxIntegral corner =
          upper
              ? pair.over(near, Columns.filled(2, LevelCode.ONE))
              : pair.over(Columns.filled(2, LevelCode.ZERO), near);
      Arrays.setAll(
          shares[level], seed -> StrictMath.exp(corner.roughLog(seed, Block.ROWS / 2).value()) / t);
    }
    double[] means = Arrays.stream(shares).mapToDouble(StatUtils::mean).toArray();
    double last = extrapolated(means[1], means[2], means[3]);
    double noise = 3 * Math.sqrt(StatUtils.variance(shares[3]) / TAIL_SCRAMBLINGS);
    return new Estimate(
        last,
        Math.abs(last - extrapolated(means[0], means[1], means[2]))
            + Math.abs(last - means[3]) / 4
            + noise);
  }

  private static double extrapolated(double a, double b, double c) {
    double ratio = (c - b) / (b - a);
    return Doubles.constrainToRange(
        ratio > 0 && ratio < 0.9 ? c + (c - b) * ratio / (1 - ratio) : c, 0, 1);
  }

  private static CopulaException undetermined(VineFormula pair, String cause) {
    return new CopulaException(
        "a tail coefficient of the vine's variables "
            + (pair.variable(0) + 1)
            + " and "
            + (pair.variable(1) + 1)
            + ", which are no pair of its first tree, cannot be determined: "
            + cause);
  }
}
