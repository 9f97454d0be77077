package org.copula4j.plugins.support;

import java.util.List;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The Pickands function 1, which is the limit of an extreme-value family at weak dependence. */
public record IndependentPair() implements SmoothPickands {
  @Override
  public String theorem() {
    return "the Pickands function 1 gives independence";
  }

  @Override
  public Real at(Real t) {
    return t.constant(1);
  }

  @Override
  public Real stableTail(Real x, Real y) {
    return x.plus(y);
  }

  @Override
  public Real slope(Real x, Real y, int axis) {
    return x.constant(1);
  }

  @Override
  public Real curvature(Real x, Real y) {
    return x.constant(0);
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    return p;
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return this;
  }
}
