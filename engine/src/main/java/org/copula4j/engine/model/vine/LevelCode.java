package org.copula4j.engine.model.vine;

import java.util.Arrays;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.NormalLaw;
import org.copula4j.spi.Real;

/**
 * How a vine carries a probability in one double, so that neither tail is lost. A plain level is
 * itself. A far one, within 2^-17 of 0 or 1, is its log-odds, which lie outside [0, 1] and do not
 * underflow. Codes rise with their levels, and 0 and 1 are the infinities.
 */
public final class LevelCode {
  static final double EDGE = 0x1p-17;
  public static final double ZERO = Double.NEGATIVE_INFINITY;
  public static final double ONE = Double.POSITIVE_INFINITY;

  private LevelCode() {}

  public static boolean isPlain(double code) {
    return code >= EDGE && code <= 1 - EDGE;
  }

  public static boolean arePlain(double[] codes) {
    return Columns.allWithin(codes, EDGE, 1 - EDGE);
  }

  public static double of(double u) {
    return isPlain(u) ? u : StrictMath.log(u) - StrictMath.log1p(-u);
  }

  public static double of(Level level) {
    if (isPlain(level.tail())) {
      return level.value();
    }
    double logOdds = level.logTail() - StrictMath.log1p(-level.tail());
    return level.upper() ? -logOdds : logOdds;
  }

  /** Returns the codes of levels, which are the very array if all are plain. */
  public static double[] of(double[] levels) {
    return arePlain(levels) ? levels : Arrays.stream(levels).map(LevelCode::of).toArray();
  }

  /** Returns the code as a formula. */
  static Real of(Real level) {
    Real u = Anchored.valueOf(level);
    Real tail = u.min(Anchored.valueOf(level.complement()));
    return tail.ifBelow(u.constant(EDGE), Anchored.logOdds(level), u);
  }

  public static double ofLogOdds(double z) {
    double u = 1 / (1 + StrictMath.exp(-z));
    return isPlain(u) ? u : z;
  }

  static double ofLog(double log) {
    double u = StrictMath.exp(log);
    return isPlain(u) ? u : log - StrictMath.log(-StrictMath.expm1(log));
  }

  /** Returns the codes of the normal cdf at some scores. */
  public static double[] ofScores(double[] scores) {
    double[] codes = Columns.map(scores, Kernels::normalCdf);
    for (int row = 0; row < codes.length; row++) {
      if (!isPlain(codes[row])) {
        codes[row] = NormalLaw.logCdf(scores[row]) - NormalLaw.logCdf(-scores[row]);
      }
    }
    return codes;
  }

  /** Returns the normal quantiles. */
  public static double[] scores(double[] codes) {
    double[] scores = Columns.map(codes, Kernels::normalQuantile);
    for (int row = 0; row < codes.length; row++) {
      if (!isPlain(codes[row])) {
        scores[row] =
            Math.copySign(NormalLaw.quantileOfLog(log(-Math.abs(codes[row]))), codes[row]);
      }
    }
    return scores;
  }

  /** Returns the level as a double, which may be 0 or 1. */
  public static double value(double code) {
    return isPlain(code) ? code : Level.ofLogOdds(code).value();
  }

  /** Returns the nearest doubles strictly between 0 and 1; the very array if all are plain. */
  public static double[] inside(double[] codes) {
    return arePlain(codes)
        ? codes
        : Arrays.stream(codes)
            .map(code -> isPlain(code) ? code : Level.ofLogOdds(code).inside())
            .toArray();
  }

  public static double logOdds(double code) {
    return isPlain(code) ? StrictMath.log(code / (1 - code)) : code;
  }

  static double log(double code) {
    return isPlain(code)
        ? StrictMath.log(code)
        : Math.min(code, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(code)));
  }

  /** Returns the code of 1 minus the level. */
  public static double reflect(double code) {
    return isPlain(code) ? 1 - code : -code;
  }

  public static double[] reflect(double[] codes) {
    double[] reflected = new double[codes.length];
    for (int row = 0; row < codes.length; row++) {
      reflected[row] = reflect(codes[row]);
    }
    return reflected;
  }
}
