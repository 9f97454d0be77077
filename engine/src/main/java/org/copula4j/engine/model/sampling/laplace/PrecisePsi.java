package org.copula4j.engine.model.sampling.laplace;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** A generator's psi to any number of bits. */
final class PrecisePsi {
  private static final int MOST_BITS = 8192;
  private static final int MOST_STEPS = 5;

  private final Program psi;

  /** Takes u and t; gives a better u, and the length of the step to it against u (1 - u). */
  private final Optional<Program> step;

  PrecisePsi(Generator generator) {
    this.psi = Recorder.compile(1, t -> List.of(generator.psi(t.get(0))));
    this.step =
        psi.solvesEquations()
            ? Optional.of(Recorder.compile(2, in -> step(generator, in.get(0), in.get(1))))
            : Optional.empty();
  }

  /** Takes a Laplace transform that comes without its inverse. */
  PrecisePsi(UnaryOperator<Real> transform) {
    this.psi = Recorder.compile(1, t -> List.of(transform.apply(t.get(0))));
    this.step = Optional.empty();
  }

  Program program() {
    return psi;
  }

  /** The inverse series of phi to the third order, which quadruples the digits. */
  private static List<Real> step(Generator generator, Real u, Real t) {
    List<Real> f = u.taylor(generator::phi, 3);
    Real h = t.minus(f.get(0)).over(f.get(1));
    Real second = f.get(2).over(f.get(1)).times(h);
    Real third = f.get(3).over(f.get(1)).times(h).times(h);
    Real factor = second.times(second).times(2).minus(third).minus(second).plus(1);
    Real length = h.over(u.times(u.complement())).abs().max(second.abs());
    return List.of(u.plus(h.times(factor)), length);
  }

  /** Returns psi(t) with an absolute error below 2^-bits. */
  Big at(Wide unit, int multiple, int bits) {
    Wide allowed = Wide.scaled(1, -bits);
    for (int working = bits + 24; working <= MOST_BITS; working *= 2) {
      Big zero = Big.zero(working);
      Ball t = Ball.exact(zero.of(unit).times(zero.of(multiple)));
      Ball u =
          step.flatMap(program -> polished(program, t, bits))
              .orElseGet(() -> (Ball) psi.evaluate(t)[0]);
      if (u.radius().isAtMost(allowed)) {
        return Big.zero(bits + 24).plus(u.centre());
      }
    }
    throw new CopulaException("its psi cannot be computed to " + bits + " bits");
  }

  /** Several times faster than the general solver, but needs a good start from doubles. */
  private Optional<Ball> polished(Program step, Ball t, int bits) {
    Ball u = t.of(psi.evaluate(t.toWide())[0].toWide());
    Wide small = Wide.scaled(1, -bits / 4 - 1);
    for (int i = 0; i < MOST_STEPS; i++) {
      Num[] next = step.evaluate(u, t);
      Wide length = next[1].toWide();
      if (length.isAtMost(small)) {
        return Optional.of((Ball) next[0]);
      } else if (!(length.toDouble() < 0.1)) {
        break;
      }
      u = Ball.exact(((Ball) next[0]).centre());
    }
    return Optional.empty();
  }
}
