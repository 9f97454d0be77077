package org.copula4j.engine.model;

import java.util.List;
import java.util.Optional;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Argument;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * All that a fit or a vine asks of a pair, over columns of points strictly inside the square. Each
 * formula is compiled once for a family and only bound here, and runs under a {@link Guard}. A
 * value is NaN where no precision finds it. In more dimensions the pair is the first two variables.
 */
public final class PairKernel {
  private static final Tolerance PROBABILITY = Tolerance.relative(2e-10);

  private final Model model;

  public PairKernel(Model model) {
    this.model = model;
  }

  public double[] logDensity(double[] u, double[] v) {
    return Guard.of(logDensity(), Likelihood.TOLERANCE).evaluate(u, v)[0];
  }

  /**
   * Returns the log-density, its derivative by each of some numbers, and the lower triangle of its
   * Hessian. Empty if a formula needs the value of one of them, as it does that of a whole number.
   *
   * @param numbers the very objects in the model's term
   */
  public Optional<double[][]> scores(List<Argument.Scalar> numbers, double[] u, double[] v) {
    return model
        .derivatives(logDensity(), numbers)
        .map(program -> Guard.of(program, Likelihood.TOLERANCE).evaluate(u, v));
  }

  /** Returns P(V &le; v | U = u) and P(U &le; u | V = v), which share most of their work. */
  public double[][] conditionals(double[] u, double[] v) {
    return Guard.of(conditionals(), PROBABILITY).evaluate(u, v);
  }

  /** Returns the same from doubles alone, for a caller to whom a first digit is enough. */
  public double[][] roughConditionals(double[] u, double[] v) {
    return conditionals().evaluateWide(u.length, (row, input) -> (input == 0 ? u : v)[row]);
  }

  /** Returns the least v with P(V &le; v | U = u) &ge; p. */
  public double[] secondGivenFirst(double[] u, double[] p) {
    return quantiles(List.of(0, 1), u, p);
  }

  /** Returns the least u with P(U &le; u | V = v) &ge; p. */
  public double[] firstGivenSecond(double[] v, double[] p) {
    return quantiles(List.of(1, 0), v, p);
  }

  private double[] quantiles(List<Integer> order, double[] given, double[] p) {
    Program program =
        model.compile(
            List.of("pair quantile", order),
            2,
            (copula, x) -> List.of(quantile(copula, order.get(0), x.get(0), x.get(1))));
    return Guard.of(program, PROBABILITY).evaluate(given, p)[0];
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
