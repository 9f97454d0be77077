package org.copula4j.engine.numerics.formula;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.copula4j.engine.numerics.formula.Tape.Step;
import org.copula4j.engine.numerics.number.SymmetricLaw;

/** Counts the costly kernel calls of a program, as the block evaluator runs it. */
public final class KernelCalls {
  private KernelCalls() {}

  /** Returns the calls per row by name, where "call" and "solve" each stand for unknown work. */
  public static Map<String, Integer> of(Program program) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Step step : program.tape().steps) {
      if (!step.isConstant && isCostly(step.op)) {
        counts.merge(nameOf(step), 1, Integer::sum);
      }
    }
    return counts;
  }

  private static boolean isCostly(Op op) {
    return switch (op) {
      case INPUT, ADD, MULTIPLY, DIVIDE, DOT, LINEAR, SQRT, FLOOR, SELECT -> false;
      default -> true;
    };
  }

  private static String nameOf(Step step) {
    String name = step.op.name().toLowerCase(Locale.ROOT);
    return step.payload instanceof SymmetricLaw law
        ? (law.equals(SymmetricLaw.NORMAL) ? "normal_" : "t_") + name
        : step.op == Op.CDF || step.op == Op.QUANTILE ? "t_" + name : name;
  }
}
