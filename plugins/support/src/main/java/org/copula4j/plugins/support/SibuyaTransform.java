package org.copula4j.plugins.support;

import org.copula4j.plugins.support.PositivePolynomial.Factor;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;

/**
 * The Laplace transform psi(t) = 1 - (1 - e<sup>-t</sup>)<sup>1/theta</sup> of Sibuya's law, on
 * which Joe's family and its relatives are built.
 */
public final class SibuyaTransform {
  private SibuyaTransform() {}

  /** Returns the inverse of psi, -ln(1 - (1 - u)<sup>theta</sup>). */
  public static Real phi(Real u, Coefficient theta) {
    return u.negate().log1p().times(theta.in(u).negate()).log1mexp().negate();
  }

  /** Returns psi(t). */
  public static Real psi(Real t, Coefficient theta) {
    return t.log1mexp().over(theta.in(t)).expm1().negate();
  }

  /** Returns ln((-1)<sup>k</sup> psi<sup>(k)</sup>(t)) for an order k &ge; 1. */
  public static Real logDerivative(Real t, int order, Coefficient theta) {
    if (theta.is(1)) {
      return t.negate();
    }
    // The derivative is (1 - e^-t)^(1/theta) / theta times a polynomial in 1 / (e^t - 1).
    PositivePolynomial polynomial =
        PositivePolynomial.of(
            order,
            new Factor((k, j) -> 0, (k, j) -> j, theta, 0),
            new Factor((k, j) -> j - 2, (k, j) -> j - 1, theta, 1),
            theta);
    return PositivePolynomial.withLinearTail(
            t,
            order,
            s -> polynomial.log(s.expm1().reciprocal()).plus(s.log1mexp().over(theta.in(t))))
        .minus(theta.in(t).log());
  }
}
