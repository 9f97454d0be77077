package org.copula4j.engine.model.validity;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.OwnRosenblatt;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.number.Ball;

/**
 * A look at a model whose plugin claims a theorem. A theorem is about the mathematics, and says
 * nothing of a slip in the code, such as a psi that belongs to another phi. This runs in every
 * build and fit, so it takes one small grid of the first pair's cdf, in doubles.
 */
final class SpotCheck {
  private static final double EDGE = 0x1p-30;
  private static final double TOLERANCE = 1e-9;
  private static final long BUDGET = 100_000;

  /** Next to an edge the Frechet bounds meet, which tests the margins, phi(1) = 0 and psi. */
  private static final double[] FINE = {EDGE, 0.23, 0.52, 0.81, 1 - EDGE};

  /** For a cdf that is a numerical integral. */
  private static final double[] COARSE = {0.37, 1 - EDGE};

  private SpotCheck() {}

  /** Returns what is surely wrong with the model, if the grid shows anything. */
  static Optional<String> fault(Model model) {
    if (ForwardingFormula.unwrap(model.formula()) instanceof OwnRosenblatt) {
      // Its parts have had their own look, and its cdf is a costly integral.
      return Optional.empty();
    }
    try {
      Program cdf =
          model.compile(
              SpotCheck.class,
              2,
              (formula, u) -> List.of(Variables.margin(formula, Variables.first(2)).cdf(u)));
      return PluginCalls.guard(model.term(), () -> fault(cdf));
    } catch (CopulaException noCdf) {
      // A model may do without a cdf, and whoever asks for it gets this error.
      return Optional.empty();
    }
  }

  private static Optional<String> fault(Program cdf) {
    double[] axis = cdf.callsProcedure() ? COARSE : FINE;
    int size = axis.length;
    double[] values =
        cdf.evaluateWide(size * size, (row, j) -> axis[j == 0 ? row / size : row % size])[0];
    if (fault(axis, values, new double[values.length]).isEmpty()) {
      return Optional.empty();
    }
    BoundedEvaluator evaluator = new BoundedEvaluator(cdf, BUDGET);
    double[] errors = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      Ball value =
          evaluator
              .settle(
                  BoundedEvaluator.widen(axis[row / size], axis[row % size]),
                  balls -> balls.get(0).radius().toDouble() < TOLERANCE)
              .get(0);
      values[row] = value.toDouble();
      // The bound is of first order, so it counts only while it is small.
      errors[row] =
          value.radius().toDouble() < TOLERANCE && Double.isFinite(values[row])
              ? TOLERANCE
              : Double.POSITIVE_INFINITY;
      values[row] = Double.isFinite(values[row]) ? values[row] : 0;
    }
    return fault(axis, values, errors);
  }

  private static Optional<String> fault(double[] axis, double[] values, double[] errors) {
    int size = axis.length;
    for (int row = 0; row < values.length; row++) {
      double u = axis[row / size];
      double v = axis[row % size];
      double slack = TOLERANCE + errors[row];
      if (!(values[row] <= Math.min(u, v) + slack
          && values[row] >= Math.max(0, u + v - 1) - slack)) {
        return Optional.of("the cdf leaves the Frechet bounds at " + where(u, v));
      } else if (row > size && row % size > 0) {
        int below = row - size;
        double volume = values[row] - values[row - 1] - values[below] + values[below - 1];
        if (volume < -(slack + errors[row - 1] + errors[below] + errors[below - 1])) {
          return Optional.of("a box below " + where(u, v) + " has negative mass");
        }
      }
    }
    return Optional.empty();
  }

  private static String where(double u, double v) {
    return new Violation(List.of(BoundedEvaluator.widen(u, v)), 0).where();
  }
}
