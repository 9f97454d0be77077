package org.copula4j.engine.model.transform.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.FormulaCompiler;
import org.copula4j.engine.numerics.formula.FormulaEvaluator;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;

/** Holds a typed function on [0, 1] to continuity, since its derivatives say nothing of a jump. */
final class Continuity {
  private static final int CELLS = 128;
  private static final int HALVINGS = 40;
  private static final double LEAST_JUMP = 1e-4;

  /** A cell with less than this unexplained holds no jump. */
  private static final double SMOOTH = LEAST_JUMP / 16;

  private final UnaryOperator<Real> f;
  private final FormulaCompiler compiler;

  Continuity(UnaryOperator<Real> f, FormulaCompiler compiler) {
    this.f = f;
    this.compiler = compiler;
  }

  private Evaluator evaluator(String purpose) {
    return new FormulaEvaluator(compiler, purpose);
  }

  /** Gives a formula such as u ln u its limit at an end, where it has no value of its own. */
  UnaryOperator<Real> extended() {
    // Each end twice, as recording turns u / u into 1 for a variable, but not for the constant 0.
    List<Estimate> ends =
        compiler
            .compile(
                "ends",
                1,
                zero -> {
                  Real h = zero.get(0);
                  return Stream.of(h, h.constant(0), h.complement(), h.constant(1)).map(f).toList();
                })
            .evaluate(new double[] {0}, Tolerance.relative(1e-12));
    OptionalDouble start = missingLimit("start", f, ends.get(0).value(), ends.get(1).value());
    OptionalDouble end =
        missingLimit("end", h -> f.apply(h.complement()), ends.get(2).value(), ends.get(3).value());
    Regime.note(List.of(start, end));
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

  private OptionalDouble missingLimit(
      String side, UnaryOperator<Real> formula, double value, double ofConstant) {
    if (Double.isInfinite(value)) {
      return OptionalDouble.empty();
    } else if (!Double.isNaN(value)) {

      boolean agree = Math.abs(value - ofConstant) <= 1e-9 * Math.max(1, Math.abs(value));
      return agree ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
    Evaluator.Compiled f = evaluator(side).compile(formula);
    double near = f.at(1e-300);
    boolean settles = Math.abs(near - f.at(1e-200)) <= 1e-13 * Math.max(1, Math.abs(near));
    return settles ? OptionalDouble.of(Math.abs(near) < 1e-13 ? 0 : near) : OptionalDouble.empty();
  }

  /** In each cell, halves towards the change that the slope does not explain; only a jump lasts. */
  void require() {
    Program unexplained =
        compiler.compile(
            "unexplained",
            2,
            cell -> {
              List<Real> left = cell.get(0).taylor(f, 1);
              List<Real> right = cell.get(0).plus(cell.get(1)).taylor(f, 1);
              Real explained = left.get(1).plus(right.get(1)).times(cell.get(1)).over(2);
              return List.of(
                  right
                      .get(0)
                      .minus(left.get(0))
                      .minus(explained)
                      .abs()
                      .over(left.get(0).abs().plus(1)));
            });
    // The odd scale keeps the points off round numbers, where a formula may be 0 / 0.
    double width = 1 / (CELLS + Math.E);
    double[] starts = new double[CELLS];
    for (int i = 0; i < CELLS; i++) {
      starts[i] = (i + 1) * width;
    }
    for (int step = 0; step < HALVINGS && starts.length > 0; step++) {
      width /= 2;
      starts = halve(unexplained, starts, width);
    }
    for (int i = 0; i < starts.length; i++) {
      // Beyond the range of a double, a formula such as exp(u^-30) outruns any slope without a
      // jump.
      if (!Double.isInfinite(evaluator("start").compile(f).at(starts[i]))
          && unexplained
                  .evaluate(new double[] {starts[i], width}, Tolerance.logarithmic(SMOOTH))
                  .get(0)
                  .value()
              > LEAST_JUMP) {
        throw new CopulaException(
            String.format(
                Locale.ROOT,
                "there is a jump or a pole at %.4g; it must be continuous",
                starts[i]));
      }
    }
  }

  /** Returns the start of the rougher half of each cell, unless both are smooth or undefined. */
  private static double[] halve(Program unexplained, double[] starts, double half) {
    double[] rough =
        unexplained
            .evaluateWide(
                2 * starts.length,
                (row, input) -> input == 0 ? starts[row / 2] + row % 2 * half : half)[0];
    double[] kept = new double[starts.length];
    int count = 0;
    for (int i = 0; i < starts.length; i++) {
      if (rough[2 * i] >= SMOOTH || rough[2 * i + 1] >= SMOOTH) {
        kept[count++] =
            rough[2 * i] >= rough[2 * i + 1] || Double.isNaN(rough[2 * i + 1])
                ? starts[i]
                : starts[i] + half;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
