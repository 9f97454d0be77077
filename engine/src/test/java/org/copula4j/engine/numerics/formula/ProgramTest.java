package org.copula4j.engine.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;

class ProgramTest {
  private static Evaluator.Compiled compile(UnaryOperator<Real> formula) {
    return FormulaEvaluator.INSTANCE.compile(formula);
  }

  @Test
  void rowsThatOverflowAreRescued() {
    // In plain doubles the power is infinite and the result a finite, wrong 0.
    double[] u = {0.9, 0.5, 1e-100};
    double[] back = compile(x -> x.pow(-3000).minus(1).log1p().over(-3000).exp()).over(u);
    for (int i = 0; i < u.length; i++) {
      assertThat(back[i]).isCloseTo(u[i], withinPercentage(1e-10));
    }
  }

  @Test
  void productsThatUnderflowAreRescued() {
    double[] result =
        compile(x -> x.times(x).plus(x.times(x).sin()).sqrt()).over(new double[] {1e-200});
    assertThat(result[0]).isCloseTo(Math.sqrt(2) * 1e-200, withinPercentage(1e-12));
  }

  @Test
  void cancellationRaisesThePrecision() {
    Evaluator.Compiled f = compile(x -> x.exp().minus(1).minus(x).over(x.times(x)));
    assertThat(f.at(1e-150)).isCloseTo(0.5, within(1e-15));
  }

  @Test
  void zeroThatArisesByCancellationHasALogarithmAndARoot() {
    UnaryOperator<Real> zero = x -> x.sin().pow(2).plus(x.cos().pow(2)).minus(1);
    assertThat(compile(x -> zero.apply(x).log().plus(x)).at(0.3))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(compile(x -> zero.apply(x).pow(1.5).plus(x)).at(0.3)).isEqualTo(0.3);
  }

  @Test
  void undefinedValuesStayNaN() {
    assertThat(compile(Real::log).at(-1)).isNaN();
    assertThat(compile(Real::log).over(new double[] {-1, 1})).containsExactly(Double.NaN, 0);
  }

  @Test
  void branchNotTakenMayBeUndefined() {
    Evaluator.Compiled f = compile(x -> x.ifBelow(x.constant(0), x.constant(7), x.sqrt()));
    assertThat(f.over(new double[] {-1, 4})).containsExactly(7, 2);
    assertThat(f.at(-1)).isEqualTo(7);
  }

  @Test
  void solvingAcrossAJumpGivesTheLeastPoint() {
    Evaluator.Compiled inverse =
        compile(p -> p.solveIncreasing(x -> x.ifBelow(x.constant(0.3), x.times(0.5), x), 1));
    assertThat(inverse.over(new double[] {0.1, 0.2, 0.6}))
        .containsExactly(new double[] {0.2, 0.3, 0.6}, within(1e-14));
    assertThat(inverse.at(0.2)).isCloseTo(0.3, within(1e-14));
  }

  @Test
  void auditTellsAnUnstableFormulaFromAStableOne() {
    assertThat(audit(x -> x.times(1e-12).expm1().over(1e-12))).isTrue();
    assertThat(audit(x -> x.times(1e-12).exp().minus(1).over(1e-12))).isFalse();
  }

  private static boolean audit(UnaryOperator<Real> formula) {
    Block block = Recorder.compile(1, x -> List.of(formula.apply(x.get(0)))).borrow();
    block.input(0)[0] = 0.3;
    return block.audit(1, Tolerance.relative(1e-10), Budget.standard());
  }

  @Test
  void numbersOfAnotherFormulaAreRefused() {
    Real stranger = new Recorder().input();
    assertThatThrownBy(() -> compile(x -> x.plus(stranger)))
        .hasMessageContaining("not one of its own");
  }

  @Test
  void quotientsShareADivisorWhoseInverseMayOverflow() {
    Program shares =
        Recorder.compile(
            2,
            x ->
                IntStream.rangeClosed(1, 5)
                    .mapToObj(
                        k -> x.get(0).plus(x.get(0).times(k)).over(x.get(1)).times(k).plus(k - 1))
                    .toList());
    double[][] results =
        shares.evaluateWide(List.of(new double[] {3, 7}, new double[] {3e-305, 7e-305}));
    for (int k = 1; k <= 5; k++) {
      double expected = 3.0 * (k + 1) * k / 7 + k - 1;
      assertThat(results[k - 1]).containsExactly(new double[] {expected, expected}, within(1e-13));
    }
  }
}
