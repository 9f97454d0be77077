package org.copula4j.engine.model.transform.map;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Real;

/**
 * A map with an inverse that a user has typed, and that is trusted only once it is verified.
 *
 * @param function the map
 * @param claimed its supposed inverse
 */
public record StatedInverse(UnaryOperator<Real> function, UnaryOperator<Real> claimed)
    implements MonotoneMap {
  private static final double TOLERANCE = 1e-10;
  private static final int STEPS_EACH_WAY = 16;

  /**
   * Refuses an inverse that does not undo the function between 0 and an end, which may be infinite.
   */
  public static void verify(
      UnaryOperator<Real> function,
      UnaryOperator<Real> inverse,
      double end,
      Arguments arguments,
      Evaluator evaluator) {
    Evaluator.Compiled roundTrip = evaluator.compile(x -> inverse.apply(function.apply(x)));
    double[] points =
        IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
            .mapToDouble(i -> StrictMath.exp(0.3 * i + 0.1))
            .map(odds -> Double.isInfinite(end) ? odds : end * odds / (1 + odds))
            .toArray();
    double[] results = roundTrip.over(points);
    for (int i = 0; i < points.length; i++) {
      double x = points[i];
      if (!(Math.abs(results[i] - x) <= TOLERANCE * x)
          && !(Math.abs(roundTrip.at(x) - x) <= TOLERANCE * x)) {
        if (Double.isNaN(arguments.evaluator().compile(function).at(x))) {
          throw new CopulaException(
              String.format(
                  Locale.ROOT,
                  "%s is undefined at %.4g: its formula is 0/0, or has no real value, with these parameters; change them or the formula",
                  Model.abbreviate(arguments.term()),
                  x));
        }
        throw new CopulaException(
            String.format(
                Locale.ROOT,
                "the inverse in %s does not undo the formula: %.12g comes back as %.12g; correct it, or leave it out to have it solved numerically",
                Model.abbreviate(arguments.term()),
                x,
                roundTrip.at(x)));
      }
    }
  }

  @Override
  public Real apply(Real x) {
    return function.apply(x);
  }

  @Override
  public Real inverse(Real y, double upper) {
    return claimed.apply(y);
  }
}
