package org.copula4j.engine.model.validity;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/**
 * The numerical search of a Pickands function: its bounds and its convexity. Each point is held
 * against its neighbour's tangent too, which shows a kink or a jump between them.
 */
final class PickandsChecks {
  /** Forgives the rounding of a parameter that lies on the boundary of its range. */
  private static final double TOLERANCE = 1e-10;

  /**
   * The bounds are taken relative to the distance from an end plus this, which forgives A(0) its
   * rounding.
   */
  private static final double NEAR_END = 1e-5;

  private static final int ZOOMS = 3;
  private static final int ZOOMED_POINTS = 32;
  private static final int ZOOMED_MINIMA = 6;

  /** The index of the second derivative among the conditions. */
  private static final int BEND = 2;

  private static final ImmutableList<String> FAULTS =
      ImmutableList.of(
          "is above 1",
          "is below max(t, 1 - t)",
          "is not convex",
          "is not convex",
          "is not convex");

  private final Guard conditions;
  private int visited;

  private PickandsChecks(Program conditions) {
    this.conditions = Guard.of(conditions, Tolerance.logarithmic(TOLERANCE / 4));
  }

  /** Takes a model that is a {@link Pickands} function; a refutation has no witness yet. */
  static Validity search(Model model, Effort effort) {
    Program program =
        model.compile(
            PickandsChecks.class,
            2,
            (formula, t) -> conditions(formula.asPickands().orElseThrow(), t.get(0), t.get(1)));
    PickandsChecks checks = new PickandsChecks(program);
    boolean isFull = effort == Effort.FULL;
    return checks
        .fault(isFull ? grid(2048, 48) : grid(192, 20), isFull ? ZOOMS : 0)
        .map(fault -> Validity.refuted("the Pickands function " + fault))
        .orElseGet(
            () ->
                Validity.checked(
                    "the Pickands function is convex and lies between max(t, 1 - t) and 1 ("
                        + checks.visited
                        + " points)"));
  }

  /** Returns numbers that must not be negative, at t and between t and the next point. */
  private static List<Real> conditions(Pickands a, Real t, Real next) {
    List<Real> here = t.taylor(a::at, 2);
    List<Real> there = next.taylor(a::at, 1);
    Real spread = t.times(t.complement());
    Real room = spread.plus(NEAR_END);
    Real width = next.minus(t);
    Real rise = there.get(0).minus(here.get(0));
    Real scale = width.plus(NEAR_END);
    return List.of(
        here.get(0).complement().over(room),
        here.get(0).minus(t.max(t.complement())).over(room),
        here.get(2).times(spread),
        rise.minus(here.get(1).times(width)).over(scale),
        there.get(1).times(width).minus(rise).over(scale));
  }

  /**
   * Returns even steps, and halving ones towards both ends. None is round, where a formula may be 0
   * / 0.
   */
  private static double[] grid(int cells, int halvings) {
    DoubleStream even = IntStream.rangeClosed(1, cells).mapToDouble(i -> i / (cells + Math.E / 2));
    DoubleStream ends =
        IntStream.rangeClosed(9, halvings)
            .mapToDouble(k -> Math.scalb(1 / Math.E, -k))
            .flatMap(t -> DoubleStream.of(t, 1 - t));
    return DoubleStream.concat(even, ends).sorted().toArray();
  }

  private Optional<String> fault(double[] t, int zooms) {
    double[][] values =
        conditions.evaluate(Arrays.copyOf(t, t.length - 1), Arrays.copyOfRange(t, 1, t.length));
    visited += t.length;
    for (int k = 0; k < values.length; k++) {
      int worst = 0;
      for (int i = 0; i < values[k].length; i++) {
        if (Double.isNaN(values[k][i])) {
          return Optional.of("is undefined" + near(t[i]));
        }
        worst = values[k][i] < values[k][worst] ? i : worst;
      }
      if (values[k][worst] < -TOLERANCE) {
        return Optional.of(FAULTS.get(k) + near(t[worst]));
      }
    }
    return zooms == 0 ? Optional.empty() : faultAtMinima(t, values[BEND], zooms);
  }

  /** A dip of the second derivative may pass below 0 between two points. */
  private Optional<String> faultAtMinima(double[] t, double[] bends, int zooms) {
    return IntStream.range(1, bends.length - 1)
        .filter(i -> bends[i] < bends[i - 1] - TOLERANCE && bends[i] <= bends[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> bends[i]))
        .limit(zooms == ZOOMS ? ZOOMED_MINIMA : 1)
        .map(
            i ->
                IntStream.rangeClosed(0, ZOOMED_POINTS)
                    .mapToDouble(j -> t[i - 1] + (t[i + 1] - t[i - 1]) * j / ZOOMED_POINTS)
                    .toArray())
        .flatMap(finer -> fault(finer, zooms - 1).stream())
        .findFirst();
  }

  private static String near(double t) {
    return String.format(
        Locale.ROOT, t > 0.999 ? " near t = 1 - %.4g" : " near t = %.4g", t > 0.999 ? 1 - t : t);
  }
}
