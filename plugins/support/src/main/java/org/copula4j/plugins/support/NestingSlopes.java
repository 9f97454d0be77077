package org.copula4j.plugins.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.copula4j.spi.Real;

/**
 * The series of f' for f = phi_parent o psi_child, within one family; see {@link
 * Generator#slopeUnder}. For Joe, Frank and Ali-Mikhail-Haq, f is t plus something of the size
 * e^-t, which differentiating the composition would lose at one bit for each order.
 */
final class NestingSlopes {
  /** Below this y, the terms of {@link #nearExcess} give 19 digits. */
  private static final double NEAR = 0.1;

  private static final int NEAR_TERMS = 12;

  private NestingSlopes() {}

  static Optional<List<Real>> of(Lineage parent, Lineage child, Real t, int order) {
    double outer = parent.theta();
    double inner = child.theta();
    if (parent.base() != child.base()) {
      return Optional.empty();
    } else if (outer == inner) {
      Real alpha = t.constant(parent.power()).over(child.power());
      return Optional.of(series(x -> x.pow(alpha.minus(1)).times(alpha), t, order));
    } else if (parent.power() != 1 || child.power() != 1 || !(0 < outer && outer < inner)) {
      return Optional.empty();
    }
    Real alpha = t.constant(outer).over(inner);
    return switch (child.base()) {
      case CLAYTON ->
          Optional.of(series(x -> x.times(inner).plus(1).pow(alpha.minus(1)), t, order));
      case JOE -> Optional.of(sibuya(alpha, t, t, order));
      case FRANK -> Optional.of(sibuya(alpha, t.minus(t.constant(inner).log1mexp()), t, order));
      default -> inner < 1 ? Optional.of(geometric(outer, inner, t, order)) : Optional.empty();
    };
  }

  private static List<Real> series(UnaryOperator<Real> f, Real t, int order) {
    return t.constant(0).taylor(h -> f.apply(t.minus(h.times(t))), order);
  }

  private static List<Real> geometric(double outer, double inner, Real t, int order) {
    Real one = t.constant(1);
    Real excess =
        t.constant(inner)
            .minus(outer)
            .over(t.expm1().times(one.minus(outer)).plus(one.minus(inner)));
    return plusOne(odds(excess, t, order));
  }

  /**
   * With a = 1 / (e^x - 1) and y = ln(1 + a), f' = 1 + r = alpha a / (e^(alpha y) - 1), and r
   * solves Riccati's equation -r' = (1 + r)((1 - alpha) a - r).
   */
  private static List<Real> sibuya(Real alpha, Real x, Real t, int order) {
    List<Real> a = odds(x.expm1().reciprocal(), t, order);
    Real y = a.get(0).log1p();
    Real below = y.times(alpha).expm1();
    Real above =
        y.ifBelow(t.constant(NEAR), nearExcess(alpha, y), a.get(0).times(alpha).minus(below));
    List<Real> r = new ArrayList<>(List.of(above.over(below)));
    List<Real> factor = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      factor.add(a.get(k).times(alpha.complement()).minus(r.get(k)));
      r.add(nextTerm(r, factor, t));
    }
    return plusOne(r);
  }

  /** Returns alpha (e^y - 1) - (e^(alpha y) - 1) by its series. */
  private static Real nearExcess(Real alpha, Real y) {
    Real sum = y.constant(0);
    for (int n = NEAR_TERMS; n >= 2; n--) {
      sum = sum.minus(alpha.log().times(n - 1).expm1()).times(y).over(n);
    }
    return sum.times(y).times(alpha);
  }

  /** Returns the series of the solution of -a' = (1 + a) a. */
  private static List<Real> odds(Real start, Real t, int order) {
    List<Real> a = new ArrayList<>(List.of(start));
    while (a.size() <= order) {
      a.add(nextTerm(a, a, t));
    }
    return a;
  }

  /** Returns the next term of the series s, where -s' = (1 + s) factor. */
  private static Real nextTerm(List<Real> s, List<Real> factor, Real t) {
    List<Real> reversed = new ArrayList<>(factor);
    Collections.reverse(reversed);
    return reversed.get(0).plusProducts(s, reversed).times(t).over(s.size());
  }

  private static List<Real> plusOne(List<Real> series) {
    series.set(0, series.get(0).plus(1));
    return series;
  }
}
