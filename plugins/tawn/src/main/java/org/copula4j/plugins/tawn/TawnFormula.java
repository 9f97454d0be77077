package org.copula4j.plugins.tawn;

import java.util.List;
import java.util.Optional;
import org.copula4j.plugins.support.Logistic;
import org.copula4j.plugins.support.Shocks;
import org.copula4j.plugins.support.SmoothPickands;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** Each variable gives a share psi of itself to a logistic pair, and keeps the rest independent. */
record TawnFormula(Coefficient psi1, Coefficient psi2, Logistic common) implements SmoothPickands {
  @Override
  public String theorem() {
    return "l is a linear function plus a norm, so it is convex (Tawn)";
  }

  @Override
  public Real stableTail(Real x, Real y) {
    Real own = x.times(psi1.in(x).complement()).plus(y.times(psi2.in(x).complement()));
    return own.plus(common.stableTail(x.times(psi1.in(x)), y.times(psi2.in(x))));
  }

  @Override
  public Real slope(Real x, Real y, int axis) {
    Real psi = (axis == 0 ? psi1 : psi2).in(x);
    return common
        .slope(x.times(psi1.in(x)), y.times(psi2.in(x)), axis)
        .times(psi)
        .plus(psi.complement());
  }

  @Override
  public Real curvature(Real x, Real y) {
    return common
        .curvature(x.times(psi1.in(x)), y.times(psi2.in(x)))
        .times(psi1.in(x).times(psi2.in(x)));
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return variables.get(0) == 0 ? this : new TawnFormula(psi2, psi1, common);
  }

  /**
   * In a logistic pair, l is one exponential variable plus, with chance 1 / theta, another; and
   * l^theta is split uniformly (Ghoudi, Khoudraji and Rivest).
   */
  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Real split = noise.uniform();
    Real theta = common.theta().in(split);
    Real level =
        noise.uniform().times(theta).min(split.constant(1)).times(noise.uniform()).log().negate();
    return Optional.of(
        List.of(
            Shocks.draw(noise, level.times(split.root(theta)), psi1),
            Shocks.draw(noise, level.times(split.complement().root(theta)), psi2)));
  }
}
