package org.copula4j.engine.numerics.formula;

import java.util.function.ToLongFunction;
import org.copula4j.engine.numerics.formula.Tape.Step;

/** What can be read off a program without running it. */
public final class StaticAnalysis {
  private static final int FUNCTION_COST = 60;
  private static final int EQUATION_COST = 3000;

  private static final int ROUNDS_OF_A_SEARCH = 6;

  private StaticAnalysis() {}

  /** Returns the rough cost of one row in arbitrary precision, counted in additions. */
  public static long cost(Program program) {
    return cost(program.tape(), equation -> EQUATION_COST);
  }

  /** Returns the same, with each equation at the cost of a search by its own formula. */
  static long work(Program program) {
    return cost(program.tape(), equation -> ROUNDS_OF_A_SEARCH * equation.search.work());
  }

  static long cost(Tape tape, ToLongFunction<Equation> solving) {
    long cost = 0;
    for (Step step : tape.steps) {
      if (!step.isConstant) {
        cost +=
            switch (step.op) {
              case INPUT, ADD, MULTIPLY, DIVIDE, SELECT -> 1;
              case DOT -> step.args.length;
              case LINEAR -> 2L * step.args.length;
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
}
