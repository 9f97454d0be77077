package org.copula4j.engine.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;

/**
 * Estimates of Pickands's function A(t) = -ln C(e<sup>-(1-t)</sup>, e<sup>-t</sup>) from the ranks
 * of two columns, supposing an extreme-value copula (Genest and Segers). Both are corrected to be 1
 * at the ends, but are not forced to be convex. Ties take their average rank, and weights count as
 * repeated rows. Immutable.
 */
public final class PickandsEstimate {
  /**
   * Beyond this share of tied pairs, average ranks bias the better estimate by about 0.01 or more.
   */
  private static final double MOST_TIES = 0.03;

  /** The rows' -ln u and -ln v. */
  private final double[] x;

  private final double[] y;
  private final double[] shares;

  private PickandsEstimate(PseudoObservations pair) {
    x = Arrays.stream(pair.points().column(0)).map(u -> -StrictMath.log(u)).toArray();
    y = Arrays.stream(pair.points().column(1)).map(v -> -StrictMath.log(v)).toArray();
    shares =
        IntStream.range(0, x.length)
            .mapToDouble(i -> pair.weight(i) / pair.totalWeight())
            .toArray();
  }

  /**
   * Takes the rows that have a value in both columns, which are numbered from 0.
   *
   * @throws CopulaException if there is a {@link #whyNone reason}
   */
  public static PickandsEstimate of(PseudoObservations data, int first, int second) {
    Optional<String> reason = whyNone(data, first, second);
    if (reason.isPresent()) {
      throw new CopulaException(
          reason.get() + ", so ranks do not show Pickands's function; fit an extreme-value model");
    }
    PseudoObservations pair = data.columns(List.of(first, second));
    double[] weights = new double[pair.size()];
    Arrays.setAll(
        weights,
        i ->
            pair.kind(i, 0) == ValueKind.MISSING || pair.kind(i, 1) == ValueKind.MISSING
                ? 0
                : pair.weight(i));
    return new PickandsEstimate(pair.isComplete() ? pair : pair.withWeights(weights));
  }

  /**
   * Returns why two columns allow no estimate, if so: a value is censored, or over 3% of the pairs
   * of rows are tied in one.
   */
  public static Optional<String> whyNone(PseudoObservations data, int first, int second) {
    PseudoObservations pair = data.columns(List.of(first, second));
    return pair.whyIntervals()
        .filter(
            why -> pair.isCensored() || Math.max(pair.tiedShare(0), pair.tiedShare(1)) > MOST_TIES);
  }

  /** Returns Pickands's own estimate at t in [0, 1]. */
  public double pickands(double t) {
    return 1 / (1 + corrected(t, DoubleUnaryOperator.identity()));
  }

  /**
   * Returns the estimate of Capéraà, Fougères and Genest at t in [0, 1], which usually errs less.
   */
  public double cfg(double t) {
    return StrictMath.exp(-corrected(t, StrictMath::log));
  }

  /**
   * The minimum is exponential with rate A(t). Returns the mean of a function of it, less the line
   * through the ends.
   */
  private double corrected(double t, DoubleUnaryOperator function) {
    requireUnit(t);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double line = (1 - t) * function.applyAsDouble(x[i]) + t * function.applyAsDouble(y[i]);
      sum +=
          shares[i] * (function.applyAsDouble(Math.min(x[i] / (1 - t), y[i] / Math.abs(t))) - line);
    }
    return sum;
  }

  /**
   * Returns -ln C(e<sup>-(1-t)</sup>, e<sup>-t</sup>) of a pair: its Pickands function, if it is an
   * extreme-value copula.
   *
   * @throws CopulaException unless the copula has two variables and t lies in [0, 1]
   */
  public static double ofModel(Copula pair, double t) {
    requireUnit(t);
    return -StrictMath.log(pair.cdf(StrictMath.exp(t - 1), StrictMath.exp(-t)));
  }

  private static void requireUnit(double t) {
    if (!(t >= 0 && t <= 1)) {
      throw new CopulaException("Pickands's function takes t in [0, 1], but t is " + t);
    }
  }
}
