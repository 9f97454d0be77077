package org.copula4j.engine.model.validity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.StaticAnalysis;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;

/**
 * Evaluates a program with error bounds, in rising precision, within a budget. The budget counts
 * operations, not time, so that a verdict is the same on every machine. Not thread-safe.
 */
final class BoundedEvaluator {
  static final int DOUBLE = 53;
  static final int DOUBLED = 128;

  private static final int[] BITS = {DOUBLED, 320, 1280, 3072};
  private static final int[] COST_FACTORS = {1, 2, 8, 30};
  private static final Wide SURE = Wide.valueOf(1e-3);

  /** A budget stretches to this many evaluations of a small program. */
  private static final int LEAST_EVALUATIONS = 12;

  private static final long SMALL_PROGRAM = 100_000;

  private final Program program;
  private final long cost;
  private final int levels;
  private long budget;

  BoundedEvaluator(Program program, long budget) {
    this.program = program;
    this.cost = StaticAnalysis.cost(program);
    // More bits do nothing for the error of a quadrature.
    this.levels = StaticAnalysis.callsProcedure(program) ? 1 : BITS.length;
    this.budget =
        budget == 0 ? 0 : Math.max(budget, LEAST_EVALUATIONS * Math.min(cost, SMALL_PROGRAM));
  }

  static Wide[] widen(double... point) {
    return Arrays.stream(point).mapToObj(Wide::valueOf).toArray(Wide[]::new);
  }

  /** Returns whether the sign and the leading digits of a number are beyond doubt. */
  static boolean isSure(Ball ball) {
    return ball.relativeError().isAtMost(SURE) && ball.toWide().isFinite();
  }

  /** Evaluates in one precision, free of charge. */
  List<Ball> at(Wide[] point, int bits) {
    Num unit = Ball.exact(bits == DOUBLE ? Wide.ZERO : Big.zero(bits));
    Num[] results = program.evaluate(Arrays.stream(point).map(unit::of).toArray(Num[]::new));
    return Arrays.stream(results).map(Ball.class::cast).toList();
  }

  /** Returns the first results that settle a question, or the last that the budget allows. */
  List<Ball> settle(Wide[] point, Predicate<List<Ball>> isSettled) {
    List<Ball> results = at(point, DOUBLE);
    for (int level = 0; level < levels && !isSettled.test(results); level++) {
      long price = cost * COST_FACTORS[level];
      if (price > budget) {
        break;
      }
      budget -= price;
      results = at(point, BITS[level]);
    }
    return results;
  }
}
