package org.copula4j.plugins.support;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** The conditional quantile of a pair whose generator is strict and has psi in closed form. */
public final class PairQuantile {
  private PairQuantile() {}

  /**
   * Solves ln(psi'(t) / psi'(t + s)) = -ln p for s = phi(v), where t = phi(u). That spares phi in
   * each step, and the tangent at s = 0 gives a start from which few steps are needed.
   */
  public static Optional<Real> of(Generator generator, Real u, Real p) {
    UnaryOperator<Real> logSlope =
        t ->
            generator
                .logDerivative(t, 1)
                .orElseGet(() -> t.derivative(generator::psi).negate().log());
    Real t = generator.phi(u);
    Real depth = p.log().negate();
    List<Real> series = t.taylor(logSlope, 1);
    Real start = depth.times(depth.over(2).plus(1)).over(series.get(1).negate());
    Real factor =
        depth.solveIncreasing(
            r -> series.get(0).minus(logSlope.apply(t.plus(start.times(r)))),
            Double.POSITIVE_INFINITY);
    return Optional.of(generator.psi(start.times(factor)));
  }
}
