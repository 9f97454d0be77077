package org.copula4j.engine.numerics.formula;

import java.util.Arrays;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;

/** Solves an {@link Equation} for one row, in any scalar arithmetic. */
final class ScalarSolver {
  private static final int MOST_REFINEMENTS = 10;

  /** A Newton step longer than this, after the search, means that the function jumps. */
  private static final double LONGEST_REFINEMENT = 1e-9;

  private final Equation equation;
  private final Interpreter search;
  private final Num[] inputs;

  private ScalarSolver(Equation equation, Num[] arguments) {
    this.equation = equation;
    this.search = equation.search.interpreter(arguments[0]);
    this.inputs = new Num[arguments.length + 1];
    System.arraycopy(arguments, 0, inputs, 1, arguments.length);
  }

  static Num solve(Equation equation, Num[] arguments) {
    return new ScalarSolver(equation, arguments).solve();
  }

  /** Returns the position of the root on the whole line, as a search in doubles finds it. */
  static double position(Equation equation, Num[] arguments) {
    Bracket bracket = new Bracket(equation.start(arguments[0].toDouble()));
    new ScalarSolver(equation, arguments).search(bracket);
    return bracket.position();
  }

  private Num solve() {
    Num unit = inputs[1];
    Bracket bracket = new Bracket(start());
    Num[] found = search(bracket);
    Num z = unit.of(bracket.position());
    if (!(z instanceof Ball start)) {
      boolean blurred =
          Double.isFinite(bracket.position()) && search.largestExponent() >= Wide.INEXACT_EXPONENT;
      return blurred ? unit.of(Double.NaN) : locate(z)[0];
    }
    return Double.isFinite(bracket.position())
        ? refine(start)
        : widen(start, ((Ball) found[0]).isLoose() ? Wide.INFINITY : Wide.ZERO);
  }

  /** A search in doubles spares most of the costly one in more bits. */
  private double start() {
    double start = equation.start(inputs[1].toDouble());
    if (!((inputs[1] instanceof Ball ball ? ball.centre() : inputs[1]) instanceof Big)) {
      return start;
    }
    Num[] rounded = new Num[inputs.length - 1];
    Arrays.setAll(rounded, i -> inputs[i + 1].toWide());
    double rough = position(equation, rounded);
    return Double.isFinite(rough) ? rough : start;
  }

  /** Runs a search to its end, and returns the last residual and slope. */
  private Num[] search(Bracket bracket) {
    Num[] found;
    do {
      found = evaluate(inputs[1].of(bracket.position()));
    } while (!bracket.advance(found[0].toDouble(), found[1].toDouble()));
    return found;
  }

  /** Takes Newton steps in the working precision until they drown in the residual's error. */
  private Ball refine(Ball start) {
    Ball z = start;
    for (int i = 0; ; i++) {
      Num[] found = evaluate(z);
      Ball residual = (Ball) found[0];
      Ball slope = (Ball) found[1];
      Num step = residual.centre().over(slope.centre());
      Wide length = step.toWide().abs();
      double size = Math.max(1, Math.abs(z.toDouble()));
      if (!residual.isLoose() && !(length.toDouble() <= LONGEST_REFINEMENT * size)) {
        return widen(z, Wide.valueOf(4 * Math.ulp(size)));
      }
      Num next = z.centre().minus(step);
      if (residual.isLoose() || i == MOST_REFINEMENTS || next.minus(z.centre()).signum() == 0) {
        Wide noise = residual.radius().over(slope.toWide().abs());
        return widen(z, slope.isLoose() ? Wide.INFINITY : noise.plus(length));
      }
      z = Ball.exact(next);
    }
  }

  private Ball widen(Ball z, Wide error) {
    Num[] located = locate(z);
    Ball x = (Ball) located[0];
    if (error.signum() == 0 || !error.isFinite()) {
      return Ball.around(x.centre(), error.plus(x.radius()));
    }
    Wide shift = error.times(located[1].toWide().times(x.toWide()).abs());
    return Ball.around(x.centre(), shift.plus(x.radius()));
  }

  private Num[] evaluate(Num z) {
    inputs[0] = z;
    return search.run(inputs);
  }

  private Num[] locate(Num z) {
    return equation.position.interpreter(z).run(new Num[] {z});
  }
}
