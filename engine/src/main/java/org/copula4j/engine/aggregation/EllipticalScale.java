package org.copula4j.engine.aggregation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Converts between an elliptical family's correlation and the measure in which a matrix is stated.
 */
final class EllipticalScale {
  private static final int NODES = 25;

  private final DoubleUnaryOperator toCorrelation;
  private final DoubleUnaryOperator toStated;

  /**
   * Both functions take numbers from 0 to 1; an elliptical law's measures are odd in its
   * correlation.
   */
  private EllipticalScale(DoubleUnaryOperator toCorrelation, DoubleUnaryOperator toStated) {
    this.toCorrelation = toCorrelation;
    this.toStated = toStated;
  }

  static EllipticalScale of(Copulas copulas, Term<?> family, Optional<Measure> measure) {
    Optional<String> parameter =
        family.definition().parameters().stream()
            .filter(each -> each.kind() == Parameter.Kind.CORRELATION)
            .map(Parameter::name)
            .findFirst();
    if (measure.isEmpty()) {
      return new EllipticalScale(r -> r, r -> r);
    } else if (parameter.isEmpty()) {
      throw new CopulaException(
          family.definition().name()
              + " takes no correlation matrix, so rank correlations cannot be converted for it");
    } else if (measure.get() == Measure.KENDALL_TAU) {
      return new EllipticalScale(EllipticalScale::ofTau, EllipticalScale::tau);
    } else if (family.arguments().containsValue(Argument.Unknown.NUMBER)) {
      throw new CopulaException(
          "Spearman's rho depends on the other numbers of "
              + family.definition().name()
              + ", so they cannot be fitted; state them, or give Kendall's tau");
    }
    return spearman(
        r ->
            copulas
                .parse(family.with(parameter.get(), r).toString(), 2)
                .measure(Measure.SPEARMAN_RHO, 0, 1));
  }

  /** Spearman's rho is the normal law's, but for a small, smooth difference that a spline holds. */
  private static EllipticalScale spearman(DoubleUnaryOperator ofFamily) {
    double[] taus = new double[NODES];
    double[] differences = new double[NODES];
    Arrays.setAll(taus, k -> k / (NODES - 1.0));
    for (int k = 1; k < NODES - 1; k++) {
      differences[k] = ofFamily.applyAsDouble(ofTau(taus[k])) - normalSpearman(ofTau(taus[k]));
    }
    if (Arrays.stream(differences).allMatch(difference -> Math.abs(difference) < 1e-12)) {
      return new EllipticalScale(
          rho -> 2 * StrictMath.sin(Math.PI / 6 * rho), EllipticalScale::normalSpearman);
    }
    UnivariateFunction spline = new SplineInterpolator().interpolate(taus, differences);
    DoubleUnaryOperator rho = r -> normalSpearman(r) + spline.value(tau(r));
    return new EllipticalScale(
        wanted ->
            new BrentSolver(1e-12)
                .solve(200, r -> r == 1 ? 1 - wanted : rho.applyAsDouble(r) - wanted, 0, 1),
        rho);
  }

  private static double ofTau(double tau) {
    return StrictMath.sin(Math.PI / 2 * tau);
  }

  private static double tau(double correlation) {
    return StrictMath.asin(correlation) / (Math.PI / 2);
  }

  private static double normalSpearman(double correlation) {
    return 6 / Math.PI * StrictMath.asin(correlation / 2);
  }

  double correlation(double stated) {
    return odd(toCorrelation, stated);
  }

  double stated(double correlation) {
    return odd(toStated, correlation);
  }

  private static double odd(DoubleUnaryOperator function, double x) {
    return x == 0 || Math.abs(x) >= 1
        ? Math.signum(x)
        : Math.copySign(function.applyAsDouble(Math.abs(x)), x);
  }
}
