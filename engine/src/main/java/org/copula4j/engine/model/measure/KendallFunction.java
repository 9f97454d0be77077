package org.copula4j.engine.model.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** Kendall's function K(t) = P(C(U) &le; t), where a formula or one integral gives it. */
public final class KendallFunction {
  /**
   * Up to here the series is evaluated with error bounds; beyond, they cost more than they tell.
   */
  private static final int MOST_BOUNDED_TERMS = 30;

  /** Mass on the level curve itself counts, so the curve is passed by this share. */
  private static final double PAST_THE_CURVE = 1 + 0x1p-40;

  private KendallFunction() {}

  /** Returns whether {@link #at} applies: to a pair, and to a generator in any dimension. */
  public static boolean isComputable(CopulaFormula copula) {
    return copula.dimension() == 2
        || ForwardingFormula.unwrap(copula) instanceof ArchimedeanFormula;
  }

  /** Returns K at levels strictly between 0 and 1; NaN where the formula is undefined. */
  public static List<Estimate> at(CopulaFormula copula, double[] levels) {
    if (!(ForwardingFormula.unwrap(copula) instanceof ArchimedeanFormula archimedean)) {
      return alongLevelCurves(copula, levels);
    }
    Program series = Programs.of(1, t -> ofGenerator(archimedean, t.get(0)));
    if (copula.dimension() > MOST_BOUNDED_TERMS) {
      return Arrays.stream(series.evaluateColumns(levels)[0])
          .mapToObj(k -> new Estimate(k, 1e-9))
          .toList();
    }
    return Arrays.stream(levels)
        .mapToObj(t -> Programs.at(series, Tolerance.relative(1e-12), t))
        .toList();
  }

  /** Returns the sum over k &lt; d of (-phi(t))^k psi^(k)(phi(t)) / k!. */
  static Real ofGenerator(ArchimedeanFormula copula, Real t) {
    Real phi = copula.generator().phi(t);
    return copula.dimension() == 2
        ? t.minus(phi.over(t.derivative(copula.generator()::phi)))
        : Real.sum(copula.psi().series(phi, phi, copula.dimension() - 1));
  }

  /** K(t) = t + the integral over u in [t, 1] of C_u on the curve C = t. */
  private static List<Estimate> alongLevelCurves(CopulaFormula pair, double[] levels) {
    Program onCurve = Programs.of(2, in -> conditionalOnCurve(pair, in.get(0), in.get(1)));
    double[][] through =
        Arrays.stream(levels).mapToObj(t -> new double[] {t, 0}).toArray(double[][]::new);
    double[] tolerances = new double[levels.length];
    Arrays.fill(tolerances, 2e-8);
    Estimate[] means =
        Quadrature.each(
            (lines, x) ->
                onCurve
                    .evaluateColumns(Arrays.stream(lines).mapToDouble(i -> levels[i]).toArray(), x)[
                    0],
            new Kinks(onCurve).along(1, through),
            tolerances);
    return IntStream.range(0, levels.length)
        .mapToObj(
            i ->
                new Estimate(
                    levels[i] + (1 - levels[i]) * means[i].value(), means[i].error() + 1e-11))
        .toList();
  }

  private static Real conditionalOnCurve(CopulaFormula pair, Real level, Real share) {
    Real t = level.times(PAST_THE_CURVE).min(level.plus(1).times(0.5));
    // The margin keeps the curve's end, where v = 1, out of the solver's way.
    Real u = t.plus(t.complement().times(share.times(1 - 2e-12).plus(1e-12)));
    return pair.conditional(List.of(u), t.solveIncreasing(v -> pair.cdf(List.of(u, v)), 1));
  }
}
