package org.copula4j.spi;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Estimate;

/**
 * A step that no formula can state, such as a quadrature, a table or a rejection loop; see {@link
 * Real#call}. It is a pure function of its arguments, and works in doubles under every evaluator:
 * pass logarithms where a value may leave their range. Use {@link StrictMath}, since {@link Math}
 * may change its last bit when the JIT compiler steps in.
 */
@FunctionalInterface
public interface Procedure {
  /** Returns the result. The array is reused afterwards. */
  double apply(double[] arguments);

  /** Returns the result with its error; by default a few units in the last place. */
  default Estimate estimate(double[] arguments) {
    double value = apply(arguments);
    return new Estimate(value, 4 * Math.ulp(value));
  }

  /** Writes the results of the first {@code rows} rows; NaN where an argument is NaN. */
  default void applyToColumns(double[][] columns, double[] results, int rows) {
    double[] arguments = new double[columns.length];
    for (int i = 0; i < rows; i++) {
      boolean defined = true;
      for (int j = 0; j < arguments.length; j++) {
        arguments[j] = columns[j][i];
        defined &= !Double.isNaN(arguments[j]);
      }
      results[i] = defined ? apply(arguments) : Double.NaN;
    }
  }

  /** Returns the derivative by one argument as a formula, which lets Taylor series pass through. */
  default Optional<Real> derivative(List<Real> arguments, int index) {
    return Optional.empty();
  }
}
