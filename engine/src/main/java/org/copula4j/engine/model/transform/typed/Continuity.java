package org.copula4j.engine.model.transform.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;

/** Holds a typed function on [0, 1] to continuity, since its derivatives say nothing of a jump. */
final class Continuity {
  private static final int CELLS = 128;
  private static final int HALVINGS = 40;
  private static final double LEAST_JUMP = 1e-4;

  private Continuity() {}

  /** Gives a formula such as u ln u its limit at an end, where it has no value of its own. */
  static UnaryOperator<Real> extend(UnaryOperator<Real> f, Evaluator evaluator) {
    OptionalDouble start = missingLimit(f, evaluator);
    OptionalDouble end = missingLimit(h -> f.apply(h.complement()), evaluator);
    return x -> {
      Real value = f.apply(x);
      if (start.isPresent()) {
        value = x.constant(0).ifBelow(x, value, x.constant(start.getAsDouble()));
      }
      return end.isPresent()
          ? x.ifBelow(x.constant(1), value, x.constant(end.getAsDouble()))
          : value;
    };
  }

  private static OptionalDouble missingLimit(UnaryOperator<Real> formula, Evaluator evaluator) {
    Evaluator.Compiled f = evaluator.compile(formula);
    double value = f.at(0);
    if (!Double.isNaN(value)) {
      // Recording turns u / u into 1 for a variable, but into 0 for the constant 0.
      double ofConstant = evaluator.compile(any -> formula.apply(any.constant(0))).at(0);
      boolean agree = Math.abs(value - ofConstant) <= 1e-9 * Math.max(1, Math.abs(value));
      return agree || Double.isInfinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
    double near = f.at(1e-300);
    boolean settles = Math.abs(near - f.at(1e-200)) <= 1e-13 * Math.max(1, Math.abs(near));
    return settles ? OptionalDouble.of(Math.abs(near) < 1e-13 ? 0 : near) : OptionalDouble.empty();
  }

  /** In each cell, halves towards the change that the slope does not explain; only a jump lasts. */
  static void require(UnaryOperator<Real> f, Evaluator evaluator) {
    Evaluator.Compiled unexplained =
        evaluator.compile(
            2,
            cell -> {
              List<Real> left = cell.get(0).taylor(f, 1);
              List<Real> right = cell.get(0).plus(cell.get(1)).taylor(f, 1);
              Real explained = left.get(1).plus(right.get(1)).times(cell.get(1)).over(2);
              return right
                  .get(0)
                  .minus(left.get(0))
                  .minus(explained)
                  .abs()
                  .over(left.get(0).abs().plus(1));
            });
    // The odd scale keeps the points off round numbers, where a formula may be 0 / 0.
    double width = 1 / (CELLS + Math.E);
    double[] starts =
        IntStream.rangeClosed(1, CELLS).mapToDouble(i -> i / (CELLS + Math.E)).toArray();
    double[] widths = new double[CELLS];
    for (int step = 0; step < HALVINGS; step++) {
      width /= 2;
      Arrays.fill(widths, width);
      double[] middles =
          IntStream.range(0, CELLS).mapToDouble(i -> starts[i] + widths[i]).toArray();
      double[] lower = unexplained.over(starts, widths);
      double[] upper = unexplained.over(middles, widths);
      Arrays.setAll(starts, i -> upper[i] > lower[i] ? middles[i] : starts[i]);
    }
    double[] left = unexplained.over(starts, widths);
    for (int i = 0; i < CELLS; i++) {
      // Beyond the range of a double, a formula such as exp(u^-30) outruns any slope without a
      // jump.
      if (left[i] > LEAST_JUMP
          && unexplained.at(starts[i], width) > LEAST_JUMP
          && !Double.isInfinite(evaluator.compile(f).at(starts[i]))) {
        throw new CopulaException(
            String.format(
                Locale.ROOT,
                "there is a jump or a pole at %.4g; it must be continuous",
                starts[i]));
      }
    }
  }
}
