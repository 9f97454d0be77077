package org.copula4j.engine.model.transform.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MonotoneMap;

/** Hands a transformation its {@code map} argument, or refuses one that lacks the needed form. */
public final class CheckedMaps {
  private static final double END_TOLERANCE = 1e-12;
  private static final int STEPS = 256;

  /** Keeps the grid off round numbers, where a slope may vanish at a single point. */
  private static final double OFFSET = 0.3819660112501051;

  private final Arguments arguments;
  private final MonotoneMap map;

  private CheckedMaps(Arguments arguments) {
    this.arguments = arguments;
    this.map = arguments.map("map");
  }

  /** Returns an increasing bijection of [0, 1]. */
  public static MonotoneMap ontoUnitInterval(Arguments arguments) {
    CheckedMaps checks = new CheckedMaps(arguments);
    return Regime.unwatched(() -> checks.onUnitInterval(/* startsAtZero= */ true));
  }

  /** Returns an increasing map of [0, 1] into itself that keeps 1. */
  public static MonotoneMap intoUnitInterval(Arguments arguments) {
    CheckedMaps checks = new CheckedMaps(arguments);
    return Regime.unwatched(() -> checks.onUnitInterval(/* startsAtZero= */ false));
  }

  /** Returns a map that keeps 0 and increases up to an end, which may be infinite. */
  public static MonotoneMap increasingUpTo(double end, Arguments arguments) {
    CheckedMaps checks = new CheckedMaps(arguments);
    return Regime.unwatched(() -> checks.upTo(end));
  }

  private MonotoneMap upTo(double end) {
    if (!map.has(MonotoneMap.Trait.CONVEX_ON_HALF_LINE)) {
      requireFixed(0);
      requireIncreasing(end);
    }
    return map;
  }

  private MonotoneMap onUnitInterval(boolean startsAtZero) {
    if (map.exponent().isEmpty()
        && !map.has(MonotoneMap.Trait.CONCAVE_ON_UNIT_INTERVAL)
        && !map.has(MonotoneMap.Trait.SMOOTH_ON_UNIT_INTERVAL)) {
      requireFixed(1);
      if (startsAtZero || !(valueAt(0) >= 0)) {
        requireFixed(0);
      }
      requireIncreasing(1);
    }
    return map;
  }

  private void requireFixed(int x) {
    double value = valueAt(x);
    if (!(Math.abs(value - x) <= END_TOLERANCE)) {
      throw refusal(
          "takes " + x + " to " + x,
          Double.isNaN(value)
              ? "is undefined there"
              : "takes it to " + new Argument.Scalar(rounded(value)));
    }
  }

  private static double rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(13)).doubleValue()
        : value;
  }

  private double valueAt(int x) {
    return arguments.evaluator().compile(map::apply).at(x);
  }

  private void requireIncreasing(double end) {
    double[] x = grid(end);
    Evaluator.Compiled value = arguments.evaluator().compile(map::apply);
    // The logarithm tells a slope that underflows from one that is zero.
    Evaluator.Compiled logSlope =
        arguments.evaluator().compile(t -> t.derivative(map::apply).log());
    double[] values = value.over(x);
    double[] logSlopes = logSlope.over(x);
    for (int i = 1; i < x.length && values[i] != Double.POSITIVE_INFINITY; i++) {
      boolean rises =
          logSlopes[i] > Double.NEGATIVE_INFINITY || logSlope.at(x[i]) > Double.NEGATIVE_INFINITY;
      boolean continues =
          values[i] >= values[i - 1] || value.at(x[i]) >= value.at(x[i - 1]) * (1 - 1e-11);
      if (!rises || !continues) {
        throw refusal(
            "increases on " + Interval.closed(0, end),
            (Double.isNaN(values[i]) ? "is undefined" : "does not")
                + String.format(Locale.ROOT, " near %.3g", x[i]));
      }
    }
    if (map instanceof StatedInverse stated) {
      StatedInverse.verify(
          stated.function(), stated.claimed(), end, arguments, arguments.evaluator());
    }
  }

  /** Returns points that are evenly spread, and also crowd towards both ends. */
  private static double[] grid(double end) {
    DoubleStream odds =
        IntStream.range(0, STEPS)
            .mapToDouble(i -> StrictMath.exp(50 * ((i + OFFSET) / STEPS - 0.5)));
    DoubleStream even =
        IntStream.range(0, STEPS).mapToDouble(i -> (i + OFFSET) / (STEPS - i - OFFSET));
    return DoubleStream.concat(odds, even)
        .map(r -> Double.isInfinite(end) ? r : end * r / (1 + r))
        .sorted()
        .toArray();
  }

  private CopulaException refusal(String need, String fault) {
    return new CopulaException(
        arguments.term().definition().name()
            + " needs a map that "
            + need
            + ", but "
            + Model.abbreviate(Objects.requireNonNull(arguments.term().arguments().get("map")))
            + " "
            + fault);
  }
}
