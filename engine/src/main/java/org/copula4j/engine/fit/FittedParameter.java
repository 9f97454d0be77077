package org.copula4j.engine.fit;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One estimate of a {@link Fit}. Only the engine implements this interface, and it may gain
 * methods.
 */
public interface FittedParameter {
  /** Returns a name that is unique in the fit, such as theta, rho[1,2] or frank.theta. */
  String name();

  /** Returns the estimate. */
  double value();

  /** Returns whether the estimate is on the edge of its range or of the valid region. */
  boolean isOnEdge();

  /** Returns the standard error, which allows for the ranks; see {@link #whyNoStandardError}. */
  OptionalDouble standardError();

  /** Returns the reason if there is no standard error, as on an edge. */
  Optional<String> whyNoStandardError();
}
