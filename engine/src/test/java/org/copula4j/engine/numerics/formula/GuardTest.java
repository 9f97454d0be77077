package org.copula4j.engine.numerics.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;

class GuardTest {
  private static void assertRight(UnaryOperator<Real> naive, DoubleUnaryOperator exact) {
    Program program = Recorder.compile(1, x -> List.of(naive.apply(x.get(0))));
    double[] x = IntStream.range(0, 40).mapToDouble(i -> 0.7 * Math.pow(0.3, i)).toArray();
    double[] guarded = Guard.of(program, Tolerance.relative(1e-10)).evaluate(x)[0];
    for (int i = 0; i < x.length; i++) {
      assertEquals(1, guarded[i] / exact.applyAsDouble(x[i]), 1e-10, "at " + x[i]);
    }
    double unguarded = program.evaluateWide(List.of(new double[] {x[30]}))[0][0];
    assertFalse(
        Math.abs(unguarded / exact.applyAsDouble(x[30]) - 1) < 1e-6, "the formula must cancel");
  }

  @Test
  void rescuesDifferencesThatCancel() {
    assertRight(x -> x.exp().minus(1).over(x), x -> Math.expm1(x) / x);
    assertRight(x -> x.plus(1).log(), Math::log1p);
    assertRight(x -> x.plus(1).sqrt().minus(1), x -> x / (1 + Math.sqrt(1 + x)));
    assertRight(x -> x.cos().complement(), x -> 2 * Math.pow(Math.sin(x / 2), 2));
  }

  @Test
  void rescuesAProductOfTwoLostFactors() {
    assertRight(x -> x.exp().minus(1).times(x.plus(1).log()), x -> Math.expm1(x) * Math.log1p(x));
  }

  @Test
  void seesCancellationInsideAnEquation() {
    assertRight(
        x -> x.solveIncreasing(y -> y.exp().minus(1), Double.POSITIVE_INFINITY), Math::log1p);
  }

  @Test
  void leavesASoundFormulaToTheKernels() {
    Program program = Recorder.compile(1, x -> List.of(x.get(0).expm1().log1p().sqrt()));
    Block block = program.borrow();
    Arrays.setAll(block.input(0), row -> 30 * Math.pow(0.5, row));
    BitSet doubtful = new BitSet();
    Guard.of(program, Tolerance.relative(1e-13)).mark(block, Block.ROWS, doubtful);
    assertEquals(new BitSet(), doubtful);
  }
}
