package org.copula4j.spi;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A real number in a formula. The engine calls a formula once, to record it, and then evaluates the
 * record as it needs: over SIMD blocks, as a Taylor series, with an unbounded exponent, or in
 * arbitrary precision. So a formula cannot look at a value; it branches with {@link #ifBelow}.
 *
 * <p>A {@code double} argument counts as exact. Derive constants in the formula, as in {@code
 * u.constant(theta).expm1()} or {@code t.root(theta)}, and they neither overflow nor lose digits.
 * Only the engine implements this interface, and it may gain methods.
 */
public interface Real {
  /** Returns a constant for use in the same formula as this number. */
  Real constant(double value);

  /** Returns this + other. */
  Real plus(Real other);

  /** Returns this + other. */
  default Real plus(double other) {
    return plus(constant(other));
  }

  /** Returns this - other. */
  default Real minus(Real other) {
    return plus(other.negate());
  }

  /** Returns this - other. */
  default Real minus(double other) {
    return plus(-other);
  }

  /** Returns this &times; other. */
  Real times(Real other);

  /** Returns this &times; other. */
  default Real times(double other) {
    return times(constant(other));
  }

  /** Returns this / other. */
  Real over(Real other);

  /** Returns this / other. */
  default Real over(double other) {
    return over(constant(other));
  }

  /** Returns -this. */
  default Real negate() {
    return times(-1);
  }

  /** Returns 1 - this. */
  default Real complement() {
    return negate().plus(1);
  }

  /** Returns 1 / this. */
  default Real reciprocal() {
    return constant(1).over(this);
  }

  /** Returns this<sup>exponent</sup>. The base is not negative, unless the exponent is whole. */
  Real pow(Real exponent);

  /** Returns this<sup>exponent</sup>. */
  default Real pow(double exponent) {
    return pow(constant(exponent));
  }

  /** Returns this<sup>1/degree</sup>, the exact inverse of {@code pow(degree)}. */
  default Real root(double degree) {
    return root(constant(degree));
  }

  /** Returns this<sup>1/degree</sup>, the exact inverse of {@code pow(degree)}. */
  default Real root(Real degree) {
    return pow(degree.reciprocal());
  }

  /** Returns the square root. */
  Real sqrt();

  /** Returns e<sup>this</sup>. */
  Real exp();

  /** Returns e<sup>this</sup> - 1, accurate near 0. */
  Real expm1();

  /** Returns the natural logarithm. */
  Real log();

  /** Returns ln(1 + this), accurate near 0. */
  Real log1p();

  /** Returns ln(1 - e<sup>-this</sup>) for this &ge; 0, accurate at both ends. */
  Real log1mexp();

  /** Returns the sine. */
  Real sin();

  /** Returns the cosine. */
  Real cos();

  /** Returns the arcsine. */
  Real asin();

  /** Returns the largest whole number that is not above this. */
  Real floor();

  /** Returns the standard normal cdf, to about 14 digits of the nearer tail. */
  Real normalCdf();

  /** Returns the standard normal quantile, to about 14 digits. */
  Real normalQuantile();

  /** Returns the cdf of Student's t with df &gt; 0, to about 13 digits of the nearer tail. */
  Real studentCdf(double df);

  /** Returns the quantile of Student's t with df &gt; 0, to about 13 digits. */
  Real studentQuantile(double df);

  /** Returns {@link #studentCdf(double)} for a df that is made of constants and coefficients. */
  Real studentCdf(Real df);

  /**
   * Returns {@link #studentQuantile(double)} for a df that is made of constants and coefficients.
   */
  Real studentQuantile(Real df);

  /** Returns this &lt; bound ? below : otherwise. The value not chosen may be undefined. */
  Real ifBelow(Real bound, Real below, Real otherwise);

  /** Returns the smaller of the two. */
  default Real min(Real other) {
    return ifBelow(other, this, other);
  }

  /** Returns the larger of the two. */
  default Real max(Real other) {
    return ifBelow(other, other, this);
  }

  /** Returns the absolute value. */
  default Real abs() {
    return ifBelow(constant(0), negate(), this);
  }

  /** Returns this plus the sum of {@code left.get(i) * right.get(i)}; cheap for long sums. */
  Real plusProducts(List<Real> left, List<Real> right);

  /** Returns this plus the sum of {@code weights[i] * terms.get(i)}: one row of a dense matrix. */
  default Real plusMultiples(double[] weights, List<Real> terms) {
    return plusProducts(Arrays.stream(weights).mapToObj(this::constant).toList(), terms);
  }

  /**
   * Returns the Taylor coefficients f<sup>(k)</sup>(this) / k! for k from 0 to {@code order}. Other
   * numbers that f captures are held fixed.
   */
  List<Real> taylor(UnaryOperator<Real> f, int order);

  /** Returns f'(this). */
  default Real derivative(UnaryOperator<Real> f) {
    return taylor(f, 1).get(1);
  }

  /**
   * Returns the least x in [0, upper] with f(x) &ge; this, for an increasing f that is not
   * negative. The upper end may be infinite, and f may jump or capture other numbers.
   */
  Real solveIncreasing(UnaryOperator<Real> f, double upper);

  /** Returns the least x in [0, upper] with f(x) &le; this; see {@link #solveIncreasing}. */
  Real solveDecreasing(UnaryOperator<Real> f, double upper);

  /** Returns the result of ordinary code, whose arguments are this number and then the others. */
  Real call(Procedure procedure, List<Real> others);

  /** Returns the sum of one or more terms, added in pairs to keep rounding errors small. */
  static Real sum(List<Real> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? terms.get(0)
        : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }
}
