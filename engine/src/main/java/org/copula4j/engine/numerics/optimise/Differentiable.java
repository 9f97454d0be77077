package org.copula4j.engine.numerics.optimise;

import java.util.Optional;

/** An objective that may know its derivatives. Where it does not, searches take differences. */
public interface Differentiable extends Objective {
  /** Returns the expansion of the {@link #relaxed} function, if it has one that is finite. */
  Optional<Expansion> expansion(double[] z);

  /** Returns whether a point passes the test that the {@link #relaxed} function leaves out. */
  boolean admits(double[] z);

  /** Returns a point near the peak, if one can be had without a search. */
  Optional<double[]> guess();
}
