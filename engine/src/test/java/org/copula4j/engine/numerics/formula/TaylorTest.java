package org.copula4j.engine.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.copula4j.api.Estimate;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;

class TaylorTest {
  private static final int ORDER = 7;
  private static final double AT = 0.4;

  @Test
  void everyFunctionMatchesCommonsMath() {
    assertSeries(Real::exp, DerivativeStructure::exp);
    assertSeries(Real::expm1, DerivativeStructure::expm1);
    assertSeries(Real::log, DerivativeStructure::log);
    assertSeries(Real::log1p, DerivativeStructure::log1p);
    assertSeries(Real::log1mexp, x -> x.negate().exp().negate().log1p());
    assertSeries(Real::sqrt, DerivativeStructure::sqrt);
    assertSeries(Real::sin, DerivativeStructure::sin);
    assertSeries(Real::cos, DerivativeStructure::cos);
    assertSeries(Real::asin, DerivativeStructure::asin);
    assertSeries(x -> x.pow(-2.3), x -> x.pow(-2.3));
    assertSeries(x -> x.pow(x), x -> x.pow(x));
    assertSeries(x -> x.over(x.plus(2)), x -> x.divide(x.add(2)));
    assertSeries(x -> x.min(x.constant(5)), x -> x);
    assertSeries(x -> x.studentCdf(1), x -> x.atan().divide(Math.PI).add(0.5));
    assertSeries(x -> x.normalQuantile().normalCdf(), x -> x);
  }

  @Test
  void numericalInverseHasTheInversesSeries() {
    assertSeries(y -> y.solveIncreasing(Real::sin, 1), DerivativeStructure::asin);
    assertSeries(
        y -> y.solveDecreasing(x -> x.negate().exp(), Double.POSITIVE_INFINITY),
        y -> y.log().negate());
  }

  @Test
  void solutionFollowsWhatItCaptured() {
    assertSeries(
        a -> a.constant(0.1).solveIncreasing(x -> x.times(x).times(a), 1),
        a -> a.reciprocal().divide(10).sqrt());
  }

  @Test
  void nestedDerivativesKeepTheirVariablesApart() {
    // d/dx [x * d/dy (x + y)] is 1, and 2 if the two are confused.
    Evaluator.Compiled f =
        FormulaEvaluator.INSTANCE.compile(at -> at.derivative(x -> x.times(x.derivative(x::plus))));
    assertThat(f.at(1)).isEqualTo(1);
  }

  private static void assertSeries(
      UnaryOperator<Real> f, UnaryOperator<DerivativeStructure> reference) {
    // The inner function is not a line, so that every term of each recurrence counts.
    Program program = Recorder.compile(1, at -> at.get(0).taylor(x -> f.apply(x.expm1()), ORDER));
    DerivativeStructure expected =
        reference.apply(new DerivativeStructure(1, ORDER, 0, AT).expm1());
    List<Estimate> careful = program.evaluate(new double[] {AT}, Tolerance.relative(1e-12));
    double[][] block = program.evaluateColumns(new double[] {AT});
    for (int k = 0; k <= ORDER; k++) {
      double term = expected.getPartialDerivative(k) / CombinatoricsUtils.factorial(k);
      assertThat(careful.get(k).value()).isCloseTo(term, within(1e-11 * (1 + Math.abs(term))));
      assertThat(block[k][0]).isCloseTo(term, within(1e-11 * (1 + Math.abs(term))));
    }
  }
}
