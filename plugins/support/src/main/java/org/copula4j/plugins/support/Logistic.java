package org.copula4j.plugins.support;

import java.util.List;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The logistic function l(x, y) = (x^theta + y^theta)^(1 / theta), which is Gumbel's copula. */
public record Logistic(Coefficient theta) implements SmoothPickands {
  @Override
  public String theorem() {
    return "l is a norm for theta >= 1 (Gumbel)";
  }

  @Override
  public Real stableTail(Real x, Real y) {
    return x.times(growth(x, y));
  }

  /** Returns (x / l)^(theta - 1) or the same of y, from the powers that l has taken already. */
  @Override
  public Real slope(Real x, Real y, int axis) {
    Real odds = odds(x, y);
    Real byX = growth(x, y).over(odds.plus(1));
    return axis == 0 ? byX : byX.times(odds).times(x.over(y));
  }

  @Override
  public Real curvature(Real x, Real y) {
    return slope(x, y, 0).times(slope(x, y, 1)).over(stableTail(x, y)).times(theta.in(x).minus(1));
  }

  private Real odds(Real x, Real y) {
    return y.over(x).pow(theta.in(x));
  }

  private Real growth(Real x, Real y) {
    return odds(x, y).log1p().over(theta.in(x)).exp();
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return this;
  }
}
