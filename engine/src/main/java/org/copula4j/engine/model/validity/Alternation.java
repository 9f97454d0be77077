package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.StaticAnalysis;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/**
 * Tests whether the derivatives of a function g of t = phi(u) alternate in sign up to an order, and
 * whether its kinks allow that order. Low orders get a dense mesh. High orders cost their square at
 * each point, so they get few points, and as much precision as a fixed budget buys.
 */
final class Alternation {
  private static final double TOLERANCE = 1e-12;

  /** The orders searched on the mesh; the first finds most faults cheaply. */
  private static final int[] DENSE_ORDERS = {8, 24};

  private static final int[] SPARSE_ORDERS = {64, 160, 400, 1000};

  /** Signs tend to fail first at t = 0, so that comes first. */
  private static final double[] SPARSE_POINTS = {
    Odds.GREATEST,
    0.5003,
    1.003e-6,
    0.9903,
    0.1003,
    0.9003,
    1.003e-30,
    1 - 1.003e-4,
    0.7003,
    0.3003,
    0.01003,
    1.003e-3
  };

  private static final long SPARSE_BUDGET_PER_SQUARED_ORDER = 40;
  private static final long LARGEST_PROGRAM = 4_000_000;
  private static final long MOST_SPARSE_WORK = 4_000_000;
  private static final int MOST_KINKS = 64;
  private static final double LEAST_JUMP = 1e-8;

  /** Gives (-step)^k g^(k)(t) / k! for k from 0 to the order, up to a common positive factor. */
  @FunctionalInterface
  interface Series {
    List<Real> terms(Real t, Real step, int order);
  }

  private final String name;
  private final Generator generator;
  private final Series series;
  private final Effort effort;
  private final ViolationSearch hunt;

  /** For each sparse point, the order up to which its signs are beyond doubt. */
  private final int[] reached = new int[SPARSE_POINTS.length];

  Alternation(
      String name, Generator generator, Series series, Effort effort, ViolationSearch hunt) {
    this.name = name;
    this.generator = generator;
    this.series = series;
    this.effort = effort;
    this.hunt = hunt;
  }

  /** Returns the flaw of the lowest order, if there is one up to this order. */
  Optional<Flaw> flaw(int order) {
    int done = 0;
    long cost = 0;
    Optional<Flaw> flaw = Optional.empty();
    for (int i = 0; i < DENSE_ORDERS.length && done < order && flaw.isEmpty(); i++) {
      boolean isNear = order <= 2 * DENSE_ORDERS[0];
      done = isNear ? order : Math.min(order, DENSE_ORDERS[i]);
      Program ratios = ratios(done);
      cost = StaticAnalysis.cost(ratios);
      flaw = dense(ratios, done);
    }
    for (int i = 0; i < SPARSE_ORDERS.length && done < order && flaw.isEmpty(); i++) {
      int next = Math.min(order, SPARSE_ORDERS[i]);
      if (effort == Effort.COARSE || (i > 0 && !isAffordable(next, done, cost))) {
        break;
      }
      Program ratios = ratios(next);
      cost = StaticAnalysis.cost(ratios);
      flaw = sparse(ratios, next);
      done = next;
    }
    return flaw;
  }

  /** An order is worth its cost only if the last one was settled with precision to spare. */
  private boolean isAffordable(int order, int last, long lastCost) {
    return Arrays.stream(reached).filter(k -> k >= last).count() > 1
        && lastCost / last * order / last * order <= LARGEST_PROGRAM;
  }

  /** Says how far the last search got, in words. */
  String extent(int order) {
    int dense = Math.min(order, DENSE_ORDERS[DENSE_ORDERS.length - 1]);
    int highest = Math.max(dense, Arrays.stream(reached).max().orElseThrow());
    long points = Arrays.stream(reached).filter(k -> k == highest).count();
    return "the derivatives of "
        + name
        + " alternate in sign up to order "
        + dense
        + (highest > dense
            ? ", and up to order "
                + highest
                + " at "
                + points
                + (points == 1 ? " point" : " points")
            : "")
        + (highest < order ? "; the orders above " + highest + " are beyond the search" : "");
  }

  /** Output k - 1 is -step g^(k) / g^(k-1), with the step that moves u by about itself. */
  private Program ratios(int order) {
    return Recorder.compile(
        1,
        in -> {
          List<Real> terms = series.terms(generator.phi(in.get(0)), step(in.get(0)), order);
          return IntStream.rangeClosed(1, order)
              .mapToObj(k -> terms.get(k).times(k).over(terms.get(k - 1)))
              .toList();
        });
  }

  private Real step(Real u) {
    return u.derivative(generator::phi).times(u).negate();
  }

  private Optional<Flaw> dense(Program ratios, int order) {
    List<double[]> kinks =
        effort == Effort.FULL
            ? Domain.inner(Mesh.line(effort).pointsOn(new Kinks(ratios)))
            : List.of();
    Optional<Flaw> lowest = kinks.isEmpty() ? Optional.empty() : jumps(kinks, order);
    int below = lowest.map(flaw -> flaw.order() - 1).orElse(order);
    while (below > 0) {
      Condition signs = new Condition(ratios, TOLERANCE, effort.budget * order / 2);
      signs.keepFirst(below);
      Optional<Violation> found =
          hunt.overAndAround(signs, Mesh.line(effort))
              .or(() -> hunt.over(signs, Odds.beside(kinks)))
              .or(() -> effort == Effort.FULL ? hunt.beyondDoubles(signs, 1) : Optional.empty());
      lowest = found.isPresent() ? found.map(this::wrongSign) : lowest;
      below = effort == Effort.FULL ? found.map(Violation::output).orElse(0) : 0;
    }
    return lowest;
  }

  private Optional<Flaw> sparse(Program ratios, int order) {
    Condition signs =
        new Condition(
            ratios,
            TOLERANCE,
            Math.min(
                MOST_SPARSE_WORK, SPARSE_BUDGET_PER_SQUARED_ORDER * order * order + 2_000_000));
    int points = order > SPARSE_ORDERS[2] ? 3 : order > SPARSE_ORDERS[1] ? 6 : SPARSE_POINTS.length;
    Optional<Flaw> lowest = Optional.empty();
    for (int i = 0; i < points; i++) {
      Wide[] u = BoundedEvaluator.widen(SPARSE_POINTS[i]);
      int output = signs.examine(u);
      reached[i] = Math.max(reached[i], signs.settled());
      if (output >= 0) {
        lowest = Optional.of(wrongSign(new Violation(List.of(u), output)));
        signs.keepFirst(output);
      }
    }
    return lowest;
  }

  private Flaw wrongSign(Violation violation) {
    int order = violation.output() + 1;
    return new Flaw(
        order,
        violation.coordinates()[0],
        "derivative "
            + order
            + " of "
            + name
            + " has the wrong sign at t = phi("
            + violation.where()
            + ")");
  }

  private Optional<Flaw> jumps(List<double[]> kinks, int order) {
    Program sides =
        Recorder.compile(
            1,
            in -> {
              Real u = in.get(0);
              List<Real> outputs =
                  new ArrayList<>(series.terms(generator.phi(u), u.constant(1), order));
              outputs.add(u.derivative(generator::phi));
              outputs.add(generator.phi(u));
              return outputs;
            });
    BoundedEvaluator evaluator = new BoundedEvaluator(sides, 0);
    return kinks.stream()
        .limit(MOST_KINKS)
        .flatMap(kink -> jump(evaluator, kink, order).stream())
        .filter(flaw -> flaw.order() <= order)
        .min(Comparator.comparingInt(Flaw::order));
  }

  /** Derivative k may jump towards 0 as t grows if k + 1 is the last order, and else not at all. */
  private Optional<Flaw> jump(BoundedEvaluator evaluator, double[] kink, int order) {
    List<double[]> sides = Odds.beside(kink);
    List<Ball> later = evaluator.at(BoundedEvaluator.widen(sides.get(0)), BoundedEvaluator.DOUBLED);
    List<Ball> earlier =
        evaluator.at(BoundedEvaluator.widen(sides.get(1)), BoundedEvaluator.DOUBLED);
    String where = Violation.describe(Wide.valueOf(kink[0]));
    Wide width = Wide.valueOf(sides.get(1)[0] - sides.get(0)[0]);
    if (width.signum() == 0) {
      return Optional.empty();
    } else if (jumpSign(earlier, later, order + 2, order + 1, width) != 0) {
      return Optional.of(new Flaw(1, kink[0], "phi jumps at u = " + where));
    }
    Wide distance = later.get(order + 2).minus(earlier.get(order + 2)).toWide().abs();
    for (int k = 0; k < order; k++) {
      double sign = jumpSign(earlier, later, k, k + 1, distance.times(k + 1));
      if (sign != 0) {
        String what = k == 0 ? name : "derivative " + k + " of " + name;
        what += sign > 0 ? " jumps the wrong way" : " jumps";
        return Optional.of(
            new Flaw(sign > 0 ? k + 1 : k + 2, kink[0], what + " at t = phi(" + where + ")"));
      }
    }
    return Optional.empty();
  }

  /** Returns the sign of a change that the slopes on both sides cannot account for, or 0. */
  private static double jumpSign(List<Ball> from, List<Ball> to, int value, int slope, Wide width) {
    Ball change = to.get(value).plus(from.get(value).negate());
    Wide slopes = from.get(slope).toWide().abs().plus(to.get(slope).toWide().abs());
    Wide allowed =
        slopes.times(width).times(4).plus(from.get(value).toWide().abs().times(LEAST_JUMP));
    boolean jumps = BoundedEvaluator.isSure(change) && allowed.isAtMost(change.toWide().abs());
    return jumps ? change.signum() : 0;
  }
}
