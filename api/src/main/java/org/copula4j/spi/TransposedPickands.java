package org.copula4j.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Validity;

/** An extreme-value pair with its two variables swapped. */
record TransposedPickands(Pickands base) implements Pickands {
  @Override
  public Real at(Real t) {
    return base.stableTail(t, t.complement());
  }

  @Override
  public Real stableTail(Real x, Real y) {
    return base.stableTail(y, x);
  }

  @Override
  public Real slope(Real x, Real y, int axis) {
    return base.slope(y, x, 1 - axis);
  }

  @Override
  public Real curvature(Real x, Real y) {
    return base.curvature(y, x);
  }

  @Override
  public Pickands margin(List<Integer> variables) {
    return variables.get(0) == 0 ? this : base;
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return base.validity(dimension);
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return base.singularMass(dimension);
  }
}
