package org.copula4j.engine.model.measure;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/**
 * The measures of an extreme-value pair, each from one value of its Pickands function or one
 * integral.
 */
final class PickandsMeasures {
  private static final double TOLERANCE = 2e-14;
  private static final int BISECTIONS = 6;
  private static final int SECTIONS = 255;

  private PickandsMeasures() {}

  static OptionalDouble find(Pickands a, Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> RankCorrelations.affine(0, 1, integral(a, t -> tauIntegrand(a, t)));
      case SPEARMAN_RHO ->
          RankCorrelations.affine(0, 12, integral(a, t -> a.at(t).plus(1).pow(-2).minus(0.25)));
      case UPPER_TAIL -> atTheMiddle(a, middle -> middle.complement().times(2));
      case WEAK_LOWER_TAIL -> atTheMiddle(a, middle -> middle.complement().over(middle));
      case LOWER_TAIL -> isPositive(atTheMiddle(a, middle -> middle.minus(0.5)), 0, 1);
      case WEAK_UPPER_TAIL -> isPositive(atTheMiddle(a, Real::complement), 1, 0);
    };
  }

  /**
   * Returns the jumps of the law of ln V / ln UV, which lie at the kinks (Ghoudi, Khoudraji and
   * Rivest).
   */
  static double singularMass(Pickands a) {
    Program law =
        Programs.of(
            1,
            in -> {
              Real t = in.get(0);
              return t.plus(t.times(t.complement()).times(t.derivative(a::at)).over(a.at(t)));
            });
    return law.isBranchFree() ? 0 : Math.min(1, new Jumps(law).totals(new double[1][1])[0]);
  }

  /** The integral of t (1 - t) / A dA', taken by parts, so that a kink needs no term of its own. */
  private static Real tauIntegrand(Pickands a, Real t) {
    Real rate = slope(a, t).over(a.at(t));
    return rate.times(t.times(t.complement()).times(rate).plus(t.times(2).minus(1)));
  }

  private static Real slope(Pickands a, Real t) {
    return a.slope(t.complement(), t, 1).minus(a.slope(t.complement(), t, 0));
  }

  private static Estimate integral(Pickands a, UnaryOperator<Real> integrand) {
    Program program = Programs.of(1, t -> integrand.apply(t.get(0)));
    Guard guard = Guard.of(program, Tolerance.logarithmic(1e-11));
    double[] cuts = Doubles.concat(new Kinks(program).points(), new double[] {lowestPoint(a)});
    return Quadrature.of(t -> guard.evaluate(t)[0], cuts, TOLERANCE);
  }

  /** At strong dependence A turns within a thin layer there, which the quadrature must not miss. */
  private static double lowestPoint(Pickands a) {
    Program slope = Programs.of(1, t -> slope(a, t.get(0)));
    double from = 0;
    double step = 1;
    for (int round = 0; round < BISECTIONS; round++) {
      step /= SECTIONS + 1;
      double[] t = new double[SECTIONS];
      for (int i = 0; i < t.length; i++) {
        t[i] = from + (i + 1) * step;
      }
      double[] slopes = slope.evaluateWide(t.length, (row, input) -> t[row])[0];
      from += step * (double) Arrays.stream(slopes).takeWhile(value -> value < 0).count();
    }
    return from + step;
  }

  private static OptionalDouble atTheMiddle(Pickands a, UnaryOperator<Real> measure) {
    Estimate found =
        Programs.at(
            Programs.of(1, t -> measure.apply(a.at(t.get(0)))), Tolerance.relative(1e-12), 0.5);
    if (!(found.error() < 1e-9)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(Math.abs(found.value()) <= found.error() ? 0 : found.value());
  }

  private static OptionalDouble isPositive(OptionalDouble value, double yes, double no) {
    return value.stream().map(x -> x > 0 ? yes : no).findFirst();
  }
}
