package org.copula4j.engine.numerics.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  private final Templates templates = new Templates();
  private int recordings;

  private Program bind(double value, BiFunction<Real, Coefficient, Real> formula) {
    Argument.Scalar number = new Argument.Scalar(value);
    return templates.bind(
        "key",
        List.of(number),
        new Regime(),
        1,
        x -> {
          recordings++;
          return List.of(formula.apply(x.get(0), new WatchedCoefficient(number)));
        });
  }

  private static double[] at(Program program, double x) {
    return Arrays.stream(program.evaluateColumns(new double[] {x}))
        .mapToDouble(y -> y[0])
        .toArray();
  }

  @Test
  void recordsOnceForEachRegime() {
    for (double a : new double[] {0.5, 1.5, -0.5, 2.5, -1.5}) {
      Program program = bind(a, (x, c) -> c.isAbove(0) ? x.pow(c.in(x)) : x.times(c.in(x)));
      assertEquals(a > 0 ? Math.pow(3, a) : 3 * a, at(program, 3)[0], 1e-14);
    }
    assertEquals(2, recordings);
  }

  @Test
  void formulaThatReadsAValueIsRecordedAnewAndHasNoDerivatives() {
    for (double a : new double[] {0.5, 1.5}) {
      Program program = bind(a, (x, c) -> x.times(c.value()));
      assertEquals(3 * a, at(program, 3)[0]);
      assertFalse(program.withDerivatives(List.of(0)).isPresent());
    }
  }

  @Test
  void bindingsOfOneFormulaDoNotDisturbEachOther() {
    BiFunction<Real, Coefficient, Real> larger = (x, c) -> x.max(c.in(x));
    Program first = bind(4.5, larger);
    Program second = bind(7.5, larger);
    assertArrayEquals(
        new double[] {4.5, 7.5, 4.5},
        new double[] {at(first, 1)[0], at(second, 1)[0], at(first, 1)[0]});
  }

  @Test
  void differentiatesThroughASolvedEquation() {
    Program root =
        bind(2.5, (x, c) -> x.solveIncreasing(y -> y.pow(c.in(y)), Double.POSITIVE_INFINITY));
    double value = Math.pow(7, 0.4);
    double rate = -Math.log(7) / (2.5 * 2.5);
    assertArrayEquals(
        new double[] {value, value * rate, value * rate * (rate - 0.8)},
        at(root.withDerivatives(List.of(0)).orElseThrow(), 7),
        1e-12);
  }
}
