package org.copula4j.engine.numerics.formula;

import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** The first derivative of each function by its arguments, as a formula. */
final class Derivatives {
  private Derivatives() {}

  /**
   * Returns the derivative of y by one argument.
   *
   * @param expanded whether the derivative will be expanded in a series itself
   */
  static Node of(Node y, int index, boolean expanded) {
    Node x = y.args[0];
    Real slope =
        switch (y.op) {
          case EXP -> y;
          case EXPM1 -> x.exp();
          case SQRT -> y.reciprocal().times(0.5);
          // The longer form divides by a series whose terms share one sign, so nothing cancels.
          case LOG1MEXP ->
              expanded
                  ? x.negate().exp().over(x.negate().expm1().negate())
                  : x.expm1().reciprocal();
          case SIN -> x.cos();
          case COS -> x.sin().negate();
          case ASIN -> x.complement().times(x.plus(1)).sqrt().reciprocal();
          case FLOOR -> y.constant(0);
          case CDF -> density(y, index, x);
          case QUANTILE -> density(y, index, y).reciprocal();
          case CALL ->
              ((Procedure) y.payload)
                  .derivative(List.of(y.args), index)
                  .orElseThrow(Derivatives::unstated);
          case SOLVE -> ((Equation) y.payload).slope(y, index);
          default -> throw new IllegalArgumentException(y.op + " has a recurrence of its own");
        };
    return y.graph.own(slope);
  }

  /** Returns the density at x of the law of a cdf or a quantile. */
  private static Real density(Node step, int index, Node x) {
    if (index > 0) {
      throw unstated();
    }
    return step.payload instanceof SymmetricLaw law
        ? law.density(x)
        : SymmetricLaw.studentDensity(x, step.args[1]);
  }

  private static CopulaException unstated() {
    return new CopulaException("this needs the derivative of a numerical step that states none");
  }
}
