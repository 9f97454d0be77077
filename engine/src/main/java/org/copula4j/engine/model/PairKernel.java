package org.copula4j.engine.model;

import java.util.List;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * The density and conditionals of a pair, over columns of points strictly inside the square. Each
 * formula is compiled once for a family and only bound here. A value is NaN where it cannot be
 * found. In more dimensions the pair is the first two variables.
 */
public final class PairKernel {

  private final Model model;

  public PairKernel(Model model) {
    this.model = model;
  }

  public double[] logDensity(double[] u, double[] v) {
    return Guard.of(logDensity(), Likelihood.TOLERANCE).evaluate(u, v)[0];
  }

  /**
   * Returns P(V &le; v | U = u) and P(U &le; u | V = v), for a caller to whom one digit is enough.
   */
  public double[][] roughConditionals(double[] u, double[] v) {
    return conditionals().evaluateWide(u.length, (row, input) -> (input == 0 ? u : v)[row]);
  }

  private Program logDensity() {
    return model.dimension() == 2
        ? Likelihood.program(model)
        : model.compile(
            "pair log-density",
            2,
            (copula, x) -> List.of(copula.margin(List.of(0, 1)).logDensity(x)));
  }

  private Program conditionals() {
    return model.compile(
        "pair conditionals",
        2,
        (copula, x) ->
            List.of(
                conditional(copula, 0, x.get(0), x.get(1)),
                conditional(copula, 1, x.get(1), x.get(0))));
  }

  /** Returns the cdf of one of the first two variables, where the other, 0 or 1, is given. */
  public static Real conditional(CopulaFormula copula, int given, Real at, Real x) {
    return Variables.margin(copula, List.of(given, 1 - given)).conditional(List.of(at), x);
  }

  /** Returns the inverse of {@link #conditional}. */
  public static Real quantile(CopulaFormula copula, int given, Real at, Real p) {
    return Variables.margin(copula, List.of(given, 1 - given)).conditionalQuantile(List.of(at), p);
  }
}
