package org.copula4j.engine.numerics.formula;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.copula4j.engine.numerics.formula.Tape.Step;
import org.copula4j.spi.Real;

/** What can be read off a program without running it. */
public final class StaticAnalysis {
  private static final int FUNCTION_COST = 60;
  private static final int EQUATION_COST = 3000;

  private static final int ROUNDS_OF_A_SEARCH = 6;

  private StaticAnalysis() {}

  /** Returns the rough cost of one row in arbitrary precision, counted in additions. */
  public static long cost(Program program) {
    return cost(program, equation -> EQUATION_COST);
  }

  /** Returns the same, with each equation at the cost of a search by its own formula. */
  static long work(Program program) {
    return cost(program, equation -> ROUNDS_OF_A_SEARCH * equation.search.work());
  }

  private static long cost(Program program, ToLongFunction<Equation> solving) {
    long cost = 0;
    for (Step step : program.tape().steps) {
      if (!step.isConstant) {
        cost +=
            switch (step.op) {
              case INPUT, ADD, MULTIPLY, DIVIDE, SELECT -> 1;
              case DOT -> step.args.length;
              case SOLVE -> solving.applyAsLong((Equation) step.payload);
              default -> FUNCTION_COST;
            };
      }
    }
    return cost;
  }

  /** Returns whether the program calls ordinary code, such as a quadrature. */
  public static boolean callsProcedure(Program program) {
    return program.tape().uses(Op.CALL);
  }

  /**
   * Returns a program of the same inputs with an output for each place where this one may have a
   * kink or a jump. The output changes its sign there. Empty if the program is smooth.
   */
  public static Optional<Program> switches(Program program) {
    Tape tape = program.tape();
    List<Step> sharp = new ArrayList<>();
    List<Integer> watched = new ArrayList<>();
    for (Step step : tape.steps) {
      boolean isBranch = step.op == Op.SELECT || step.op == Op.FLOOR;
      if (!step.isConstant && (isBranch || isRootOfSquare(tape, step))) {
        int[] args = isBranch ? step.args : tape.steps[step.args[0]].args;
        sharp.add(step);
        watched.add(args[0]);
        watched.add(args[step.op == Op.SELECT ? 1 : 0]);
      }
    }
    if (sharp.isEmpty()) {
      return Optional.empty();
    }
    Tape sides = tape.withOutputs(Ints.toArray(watched));
    return Optional.of(Recorder.compile(tape.inputCount, in -> signs(sides, sharp, in)));
  }

  private static List<Real> signs(Tape sides, List<Step> sharp, List<Real> inputs) {
    List<Node> nodes = inputs.stream().map(Node.class::cast).toList();
    List<Node> values = sides.replay(nodes.get(0).graph, nodes, /* lower= */ false);
    Set<Real> signs = new LinkedHashSet<>();
    for (int i = 0; i < sharp.size(); i++) {
      Real x = values.get(2 * i);
      Real zero = x.constant(0);
      // Only the sign is passed on, which no overflow or underflow can spoil.
      signs.add(
          switch (sharp.get(i).op) {
            case SELECT -> x.ifBelow(values.get(2 * i + 1), x.constant(-1), x.constant(1));
            case FLOOR -> x.times(Math.PI).sin();
            default -> x.ifBelow(zero, x.constant(-1), x.constant(1));
          });
    }
    return List.copyOf(signs);
  }

  /** An absolute value in disguise; a fractional power is recorded as a logarithm. */
  private static boolean isRootOfSquare(Tape tape, Step step) {
    if (step.op != Op.SQRT && step.op != Op.LOG) {
      return false;
    }
    Step base = tape.steps[step.args[0]];
    return base.op == Op.MULTIPLY && base.args[0] == base.args[1];
  }
}
