package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * The two coefficients of a lower tail, as limits along the diagonal; empty where a limit does not
 * settle.
 *
 * @param strong the limit of C(u, u) / u
 * @param weak chi-bar, 2 eta - 1, where C(u, u) falls as u to the power 1 / eta
 */
record Tail(OptionalDouble strong, OptionalDouble weak) {
  private static final double WORST_ERROR = 2e-5;
  private static final Tail UNKNOWN = new Tail(OptionalDouble.empty(), OptionalDouble.empty());
  private static final Tail EMPTY_CORNER = new Tail(OptionalDouble.of(0), OptionalDouble.of(-1));

  /** The depths -ln u double. From this one on, a sequence that has settled is believed. */
  private static final double CONVINCING_DEPTH = 128;

  private static final double LAST_DEPTH = 2048;

  /** Binary logarithms of the depths tried where nothing cancels; doubles bear only the second. */
  private static final int[] GREAT_DEPTHS = {44, 20};

  private static final int[] DEPTHS_FOR_DOUBLES = {20};

  static Tail lower(CopulaFormula pair) {
    if (ForwardingFormula.unwrap(pair) instanceof ArchimedeanFormula archimedean
        && !archimedean.psi().isStrict()) {
      return EMPTY_CORNER;
    }
    if (missesItsMargins(pair)) {
      return follow(new Corner(u -> cornerBox(pair, u).over(u)), DEPTHS_FOR_DOUBLES);
    }
    Tail bySlope = UNKNOWN;
    if (Programs.of(2, pair::cdf).callsProcedure()) {
      // The diagonal's slope has the same limits, and is often a formula where the cdf is none.
      bySlope = follow(new Corner(u -> slope(pair, List.of(u, u))), GREAT_DEPTHS);
    }
    return bySlope.isKnown()
        ? bySlope
        : bySlope.or(follow(new Corner(u -> pair.cdf(List.of(u, u)).over(u)), GREAT_DEPTHS));
  }

  private static Real slope(CopulaFormula pair, List<Real> point) {
    return pair.partial(point, List.of(0)).plus(pair.partial(point, List.of(1)));
  }

  /** Returns whether a rounded constant keeps the cdf from being exactly 0 or u at the edges. */
  private static boolean missesItsMargins(CopulaFormula pair) {
    Program misses =
        Recorder.compile(
            1,
            in -> {
              Real u = in.get(0);
              Real low = u.constant(0x1p-150);
              Real high = low.complement();
              return List.of(
                  pair.cdf(List.of(u, low)),
                  pair.cdf(List.of(low, u)),
                  pair.cdf(List.of(u, high)).minus(u),
                  pair.cdf(List.of(high, u)).minus(u));
            });
    return !misses.callsProcedure()
        && DoubleStream.of(0.003, 0.61)
            .mapToObj(u -> misses.evaluate(Ball.exact(Big.zero(320).of(u))))
            .flatMap(Arrays::stream)
            .anyMatch(miss -> !((Ball) miss).isLoose() && Math.abs(miss.toDouble()) > 1e-30);
  }

  /**
   * The mass of [0, u] squared but for two thin strips, in which a cdf's miss of its margins
   * cancels.
   */
  private static Real cornerBox(CopulaFormula pair, Real u) {
    Real low = u.pow(2).times(0x1p-60);
    return pair.cdf(List.of(u, u))
        .minus(pair.cdf(List.of(u, low)))
        .minus(pair.cdf(List.of(low, u)))
        .plus(pair.cdf(List.of(low, low)));
  }

  private static Tail follow(Corner corner, int[] greatDepths) {
    List<Double> depths = new ArrayList<>();
    List<Double> logs = new ArrayList<>();
    for (double depth = 1; depth <= LAST_DEPTH; depth *= 2) {
      double log = corner.logAt(depth);
      // A value that needed ever more bits, or stood near 1, has run out of range instead.
      boolean wasFalling = logs.isEmpty() || logs.get(logs.size() - 1) < -0.5;
      if (log == Double.NEGATIVE_INFINITY && corner.isCheap() && wasFalling) {
        return EMPTY_CORNER;
      } else if (!Double.isFinite(log)) {
        break;
      }
      depths.add(depth);
      logs.add(log);
      if (depth == CONVINCING_DEPTH && corner.isCheap()) {
        Optional<Tail> deep = atGreatDepth(corner, greatDepths);
        if (deep.isPresent()) {
          return deep.get();
        }
      }
      Tail settled = extrapolate(unboxed(depths), unboxed(logs), 1e-12);
      if (depth >= CONVINCING_DEPTH && settled.isKnown()) {
        return settled;
      }
    }
    if (depths.size() < 5) {
      return UNKNOWN;
    }
    Tail doubling = extrapolate(unboxed(depths), unboxed(logs), WORST_ERROR);
    return doubling.isKnown()
        ? doubling
        : doubling.or(evenly(corner, depths.get(depths.size() - 1)));
  }

  private static Optional<Tail> atGreatDepth(Corner corner, int[] greatDepths) {
    for (int top : greatDepths) {
      double[] depths =
          IntStream.rangeClosed(top - 7, top).mapToDouble(k -> Math.scalb(1.0, k)).toArray();
      double[] logs = corner.logsWithoutCancellation(depths);
      if (!Double.isNaN(logs[0])) {
        return Optional.of(extrapolate(depths, logs, WORST_ERROR));
      }
    }
    return Optional.empty();
  }

  /** In even steps of depth, a small power of u is a geometric sequence. */
  private static Tail evenly(Corner corner, double deepest) {
    double[] depths = IntStream.rangeClosed(2, 8).mapToDouble(k -> deepest * k / 8).toArray();
    return extrapolate(
        depths, Arrays.stream(depths).map(corner::logAt).toArray(), WORST_ERROR / 10);
  }

  private static Tail extrapolate(double[] depths, double[] logs, double tolerance) {
    double[] etas = new double[logs.length - 1];
    Arrays.setAll(etas, i -> 1 / (1 - (logs[i + 1] - logs[i]) / (depths[i + 1] - depths[i])));
    Estimate eta = Limit.of(etas);
    Estimate lambda = Limit.of(Arrays.stream(logs).map(StrictMath::exp).toArray());
    Estimate chi = new Estimate(2 * eta.value() - 1, Math.max(2 * eta.error(), 1e-15));
    OptionalDouble strong = settled(lambda, tolerance, 0);
    OptionalDouble weak = settled(chi, tolerance, -1);
    // At most one of the two coefficients is informative, and it fixes the other.
    if (strong.orElse(0) > WORST_ERROR) {
      return new Tail(strong, OptionalDouble.of(1));
    } else if (weak.isPresent() && chi.value() < 1 - 100 * chi.error()) {
      return new Tail(OptionalDouble.of(0), weak);
    }
    return new Tail(strong, weak);
  }

  private static OptionalDouble settled(Estimate limit, double tolerance, double least) {
    double value = limit.value();
    if (!(limit.error() <= tolerance && value >= least - tolerance && value <= 1 + tolerance)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(Math.max(least, Math.min(1, Limit.rounded(limit))));
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private boolean isKnown() {
    return strong.isPresent() && weak.isPresent();
  }

  private Tail or(Tail other) {
    return new Tail(
        strong.isPresent() ? strong : other.strong, weak.isPresent() ? weak : other.weak);
  }
}
