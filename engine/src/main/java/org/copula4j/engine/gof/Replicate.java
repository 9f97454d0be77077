package org.copula4j.engine.gof;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one simulated sample gave. Immutable; its serial form holds within one release. Only the
 * engine implements this interface, and it may gain methods.
 */
public interface Replicate extends Serializable {
  /** Returns its number, from 0. */
  int index();

  /** Returns the statistic, unless the replicate failed. */
  OptionalDouble statistic();

  /** Returns the p-value of a study's replicate, unless it failed. */
  OptionalDouble pValue();

  /** Returns the estimates in the order of the unknowns; none if the replicate failed. */
  double[] estimates();

  /** Returns why the replicate failed, if it did. */
  Optional<String> failure();
}
