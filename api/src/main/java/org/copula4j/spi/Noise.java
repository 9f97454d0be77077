package org.copula4j.spi;

/**
 * The random inputs of a sampling formula. Each call returns a new variable, independent of all
 * others. Only the engine implements this interface, and it may gain methods.
 */
public interface Noise {
  /** Returns a constant for use in the same formula. */
  Real constant(double value);

  /**
   * Returns a uniform variable strictly inside (0, 1). A rejection loop can seed a generator of its
   * own with the bits of one, inside a {@link Procedure}.
   */
  Real uniform();

  /** Returns a gamma variable of scale 1 and any shape &gt; 0. */
  Real gamma(double shape);

  /** Returns an exponential variable of mean 1. */
  default Real exponential() {
    return uniform().log().negate();
  }

  /** Returns a standard normal variable. */
  default Real normal() {
    return uniform().normalQuantile();
  }

  /** Returns the variable with Laplace transform exp(-t<sup>alpha</sup>), 0 &lt; alpha &le; 1. */
  default Real positiveStable(double alpha) {
    if (alpha == 1) {
      return constant(1);
    }
    // Kanter's representation, arranged to need a single power.
    Real angle = uniform().times(Math.PI);
    Real sine = angle.sin();
    Real base = angle.times(1 - alpha).sin().over(sine.times(exponential()));
    return angle.times(alpha).sin().over(sine).times(base.pow((1 - alpha) / alpha));
  }

  /** Returns the variable on 1, 2, ... with P(V &gt; k) = exp(-k rate). */
  default Real geometric(Real rate) {
    return exponential().over(rate).floor().plus(1);
  }

  /** Returns the variable with P(k) = p<sup>k</sup> / (k theta), p = 1 - e<sup>-theta</sup>. */
  default Real logarithmic(double theta) {
    // Kemp: a geometric variable whose chance of failure is 1 - exp(-theta U).
    return geometric(uniform().times(theta).log1mexp().negate());
  }

  /** Returns the variable with generating function 1 - (1 - z)<sup>alpha</sup>, alpha in (0, 1]. */
  default Real sibuya(double alpha) {
    if (alpha == 1) {
      return constant(1);
    }
    // Devroye: a geometric variable whose chance of success is Beta(alpha, 1 - alpha).
    return geometric(gamma(alpha).over(gamma(1 - alpha)).log1p());
  }
}
