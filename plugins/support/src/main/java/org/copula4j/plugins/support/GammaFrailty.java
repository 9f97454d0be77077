package org.copula4j.plugins.support;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** The gamma law whose shape is itself random. */
public final class GammaFrailty {
  /** Beyond this shape the variable equals its mean to the last bit. */
  private static final double LOG_LARGEST_SHAPE = 80;

  private GammaFrailty() {}

  /** Returns the variable with the Laplace transform (1 + t)<sup>-shape</sup>. */
  public static Real of(Real shape, Noise noise) {
    // Gamma(a) is Gamma(a + 1) U^(1/a). Logarithms pass the procedure, which works in doubles.
    Procedure raised =
        in ->
            in[0] > LOG_LARGEST_SHAPE
                ? in[0]
                : FastMath.log(new Variates(in[1]).gamma(1 + FastMath.exp(in[0])));
    return shape
        .log()
        .call(raised, List.of(noise.uniform()))
        .minus(noise.exponential().over(shape))
        .exp();
  }
}
