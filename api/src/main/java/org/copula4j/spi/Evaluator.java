package org.copula4j.spi;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Turns a formula into numbers. Only the engine implements this interface, and it may gain methods.
 */
public interface Evaluator {
  /** Records a formula of {@code arity} arguments, once, for evaluation at many points. */
  Compiled compile(int arity, Function<List<Real>, Real> formula);

  /** Records a formula of one argument. */
  default Compiled compile(UnaryOperator<Real> formula) {
    return compile(1, x -> formula.apply(x.get(0)));
  }

  /**
   * A recorded formula. Thread-safe. The result is NaN where the formula is undefined. Only the
   * engine implements this interface, and it may gain methods.
   */
  interface Compiled {
    /** Returns the value to 12 digits, in whatever precision that takes. */
    double at(double... arguments);

    /**
     * Returns the value of each row by the SIMD path: safe from overflow, not from cancellation.
     */
    double[] over(double[]... columns);
  }
}
