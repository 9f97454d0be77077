package org.copula4j.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A margin found by setting the other variables to 1. */
record GenericMargin(CopulaFormula whole, List<Integer> variables) implements CopulaFormula {
  @Override
  public int dimension() {
    return variables.size();
  }

  @Override
  public Real cdf(List<Real> u) {
    return whole.cdf(embed(u));
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    return whole.partial(embed(u), axes.stream().map(variables::get).toList());
  }

  @Override
  public CopulaFormula margin(List<Integer> kept) {
    return whole.margin(kept.stream().map(variables::get).toList());
  }

  private List<Real> embed(List<Real> u) {
    List<Real> point =
        new ArrayList<>(Collections.nCopies(whole.dimension(), u.get(0).constant(1)));
    for (int i = 0; i < u.size(); i++) {
      point.set(variables.get(i), u.get(i));
    }
    return point;
  }
}
