package org.copula4j.engine.numerics.formula;

import com.google.common.base.Preconditions;
import java.util.List;
import java.util.function.Function;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;

/** The evaluators, as plugins see them. */
public final class FormulaEvaluator implements Evaluator {
  public static final FormulaEvaluator INSTANCE = new FormulaEvaluator(FormulaCompiler.ANEW, "");

  private final FormulaCompiler compiler;
  private final Object key;

  /** Makes an evaluator for one formula, which a compiler knows by a key. */
  public FormulaEvaluator(FormulaCompiler compiler, Object key) {
    this.compiler = compiler;
    this.key = key;
  }

  @Override
  public Compiled compile(int arity, Function<List<Real>, Real> formula) {
    Program program = compiler.compile(key, arity, x -> List.of(formula.apply(x)));
    return new Compiled() {
      @Override
      public double at(double... arguments) {
        requireArity(arguments.length);
        return program.evaluate(arguments, Tolerance.relative(1e-12)).get(0).value();
      }

      @Override
      public double[] over(double[]... columns) {
        requireArity(columns.length);
        return program.evaluateColumns(columns)[0];
      }

      private void requireArity(int given) {
        Preconditions.checkArgument(given == arity, "expected %s arguments, got %s", arity, given);
      }
    };
  }
}
