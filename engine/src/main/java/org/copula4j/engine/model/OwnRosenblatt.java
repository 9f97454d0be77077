package org.copula4j.engine.model;

import java.util.List;
import java.util.Optional;

/** A formula that is not one graph, and so may transform columns itself, in an order of its own. */
public interface OwnRosenblatt {
  /** Returns the order in which the variables are conditioned; empty to leave all to the graph. */
  Optional<List<Integer>> order();

  /**
   * Transforms columns of the closed unit interval; column k belongs to variable k. NaN is
   * undefined.
   */
  double[][] transform(double[][] columns, boolean inverse);
}
