package org.copula4j.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The extreme-value copula of a pair, stated by its Pickands function A: C(u, v) = exp(-l(x, y)),
 * with x = -ln u, y = -ln v and l(x, y) = (x + y) A(y / (x + y)). It is a copula if and only if A
 * is convex and max(t, 1 - t) &le; A(t) &le; 1. A kink of A carries singular mass.
 *
 * <p>Only {@link #at} is required. At strong dependence and near the ends of A, the defaults of
 * {@link #stableTail}, {@link #slope} and {@link #curvature} cancel, and the engine spends more
 * bits on them; a family that states these three stays in doubles.
 *
 * <p>J. Pickands (1981), Multivariate extreme value distributions, Bulletin of the International
 * Statistical Institute 49, 859-878.
 */
@FunctionalInterface
public interface Pickands extends CopulaFormula {
  /** Returns A(t), for t strictly between 0 and 1. */
  Real at(Real t);

  /** Returns the stable tail dependence function l(x, y), for positive x and y. */
  default Real stableTail(Real x, Real y) {
    Real sum = x.plus(y);
    return sum.times(at(y.over(sum)));
  }

  /** Returns the derivative of l by x (axis 0) or by y (axis 1), which lies in [0, 1]. */
  default Real slope(Real x, Real y, int axis) {
    Real sum = x.plus(y);
    List<Real> a = y.over(sum).taylor(this::at, 1);
    return a.get(0).plus(a.get(1).times((axis == 0 ? y.negate() : x).over(sum)));
  }

  /** Returns minus the derivative of l by both x and y, which is not negative. */
  default Real curvature(Real x, Real y) {
    Real sum = x.plus(y);
    Real t = y.over(sum);
    return t.taylor(this::at, 2).get(2).times(2).times(t).times(x.over(sum)).over(sum);
  }

  @Override
  default int dimension() {
    return 2;
  }

  @Override
  default Optional<Pickands> asPickands() {
    return Optional.of(this);
  }

  @Override
  default Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  default Real partial(List<Real> u, List<Integer> axes) {
    List<Real> x = List.of(u.get(0).log().negate(), u.get(1).log().negate());
    Real tail = stableTail(x.get(0), x.get(1));
    return switch (axes.size()) {
      case 0 -> tail.negate().exp();
      case 1 -> x.get(axes.get(0)).minus(tail).exp().times(slope(x.get(0), x.get(1), axes.get(0)));
      default -> Real.sum(x).minus(tail).exp().times(densityFactor(x.get(0), x.get(1)));
    };
  }

  @Override
  default Real logDensity(List<Real> u) {
    Real x = u.get(0).log().negate();
    Real y = u.get(1).log().negate();
    return fastLogDensity(u)
        .orElseGet(() -> x.plus(y).minus(stableTail(x, y)).plus(densityFactor(x, y).log()));
  }

  private Real densityFactor(Real x, Real y) {
    return slope(x, y, 0).times(slope(x, y, 1)).plus(curvature(x, y));
  }

  /** Solves for y / x, in whose logarithm that of -ln p is nearly straight at any strength. */
  @Override
  default Real conditionalQuantile(List<Real> given, Real p) {
    Real x = given.get(0).log().negate();
    Real one = x.constant(1);
    UnaryOperator<Real> minusLog =
        ratio -> {
          Real slope = slope(one, ratio, 0);
          Real finite = stableTail(one, ratio).minus(1).times(x).minus(slope.log());
          // Where the conditional cdf is 0, any number above -ln p will do.
          return x.constant(0).ifBelow(slope, finite, x.constant(1e100));
        };
    return p.log()
        .negate()
        .solveIncreasing(minusLog, Double.POSITIVE_INFINITY)
        .times(x)
        .negate()
        .exp();
  }

  @Override
  default Pickands margin(List<Integer> variables) {
    return variables.get(0) == 0 ? this : new TransposedPickands(this);
  }
}
