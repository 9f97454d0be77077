package org.copula4j.engine.stress.events;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/**
 * A formula from levels to levels, over columns of {@link LevelCode}s. It is recorded so that both
 * tails keep their digits, and audited on the first rows that it meets, so those must not depend on
 * the threads.
 */
final class LevelProgram {
  private static final Tolerance TOLERANCE = new Tolerance(1e-7, 1e-300);
  private static final int AUDITED_ROWS = 8;
  private static final long COSTLY_ROW = 1_000_000;

  /** Log-odds whose odds a double still holds. */
  private static final double FARTHEST = 690;

  private final Model model;
  private final Supplier<Program> program;
  private @Nullable Guard guard;

  LevelProgram(Model model, int arity, UnaryOperator<List<Real>> formula) {
    this.model = model;
    this.program =
        Suppliers.memoize(
            () ->
                model.compile(
                    arity,
                    odds ->
                        formula.apply(odds.stream().map(Anchored::ofOdds).toList()).stream()
                            .flatMap(
                                level ->
                                    Stream.of(
                                        Anchored.valueOf(level),
                                        Anchored.valueOf(level.complement())))
                            .toList()));
  }

  /** Returns a column for each result; NaN where it is undefined. */
  List<double[]> apply(List<double[]> levels) {
    double[][] odds = levels.stream().map(LevelProgram::odds).toArray(double[][]::new);
    double[][] tails = guard(odds).evaluate(odds);
    List<double[]> results = new ArrayList<>();
    for (int j = 0; j < tails.length; j += 2) {
      double[] codes = tails[j];
      for (int row = 0; row < codes.length; row++) {
        if (!LevelCode.isPlain(codes[row])) {
          // Rounding may leave a probability just below 0.
          codes[row] = StrictMath.log(Math.max(0, codes[row]) / Math.max(0, tails[j + 1][row]));
        }
      }
      results.add(codes);
    }
    return results;
  }

  private static double[] odds(double[] codes) {
    double[] odds = new double[codes.length];
    for (int row = 0; row < odds.length; row++) {
      double code = codes[row];
      odds[row] =
          LevelCode.isPlain(code)
              ? code / (1 - code)
              : StrictMath.exp(Math.max(-FARTHEST, Math.min(FARTHEST, code)));
    }
    return odds;
  }

  private synchronized Guard guard(double[][] odds) {
    if (guard == null) {
      long work = program.get().work();
      int rows =
          (int)
              Math.max(
                  1,
                  Math.min(
                      Math.min(AUDITED_ROWS, odds[0].length),
                      AUDITED_ROWS * COSTLY_ROW / (work + 1)));
      guard =
          Guard.audited(
              program.get(),
              TOLERANCE,
              block -> {
                for (int j = 0; j < odds.length; j++) {
                  System.arraycopy(odds[j], 0, block.input(j), 0, rows);
                }
                return Guard.passes(
                    block,
                    rows,
                    TOLERANCE,
                    Budget.of(
                        () -> "conditioning " + model + " on so rare an event",
                        "use fewer variables or a likelier event"));
              });
    }
    return guard;
  }
}
