package org.copula4j.plugins.klein;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.copula4j.api.Validity;
import org.copula4j.spi.Real;
import org.copula4j.spi.Shape;

/**
 * A shape s with the bounds on which Klein's theorems rest.
 *
 * @param formula s itself
 * @param monotone whether s is monotone
 * @param size the supremum of |s|, which a monotone s approaches at 0
 * @param slope the supremum of |u s'(u)|
 * @param blend for a gamma other than 0, a bound on |s(u) + u s'(u) / gamma|
 */
record BoundedShape(
    Shape formula, boolean monotone, double size, DoubleSupplier slope, DoubleUnaryOperator blend)
    implements Shape {
  /** As s(1) = 0, a monotone s and its slope have opposite signs. */
  static BoundedShape monotone(Shape formula, double size, DoubleSupplier slope) {
    return new BoundedShape(
        formula,
        /* monotone= */ true,
        size,
        slope,
        gamma ->
            gamma > 0
                ? Math.max(size, slope.getAsDouble() / gamma)
                : size - slope.getAsDouble() / gamma);
  }

  @Override
  public Real apply(Real u) {
    return formula.apply(u);
  }

  /** Returns what a theorem says of the family's member, for theta in [-1, 1] other than 0. */
  Optional<Validity> validity(double gamma, double theta) {
    double slope = this.slope.getAsDouble();
    double strength = Math.abs(theta);
    boolean positive = gamma >= 0 == theta > 0;
    if (Double.isInfinite(size) && gamma != 0 && theta < 0) {
      return Optional.of(
          Validity.refuted(
              "the shape has no bound, so 1 + theta s(u) s(v) is negative near (0, 0)"));
    } else if (Double.isInfinite(size) && positive) {
      return Optional.of(
          Validity.refuted("the shape has no bound, so C(u, v) exceeds u as u nears 0"));
    } else if (gamma == 0) {
      return provedIf(
          monotone && (positive ? strength * size * slope : strength * slope * slope) <= 1,
          "the shape is monotone, and s and u s'(u) are small enough at gamma = 0 (Klein, corrected)");
    }
    double bound = blend.applyAsDouble(gamma);
    if (gamma == 1 && strength * bound * bound <= 1) {
      return provedIf(true, "the density 1 + theta (u s(u))' (v s(v))' is not negative");
    } else if (positive) {
      return provedIf(
          monotone && strength * size * bound <= 1,
          "gamma theta >= 0, the shape is monotone, and s and s + u s'/gamma are small enough (Klein)");
    }
    return provedIf(
        monotone && gamma < 0 && theta * slope * slope <= -gamma,
        "gamma < 0 < theta, the shape is monotone, and theta (u s'(u))^2 <= -gamma (Klein, corrected)");
  }

  private static Optional<Validity> provedIf(boolean holds, String theorem) {
    return holds ? Optional.of(Validity.proved(theorem)) : Optional.empty();
  }
}
