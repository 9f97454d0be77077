package org.copula4j.engine.data;

/** What is known of one value of {@link PseudoObservations}. Later releases may add kinds. */
public enum ValueKind {
  /** It occurs once, or its margin is known: a point of the unit interval. */
  POINT,
  /** It occurs several times: the whole step that the column's cdf takes there. */
  TIED,
  /** It lies below the recorded value: an interval that starts at 0. */
  LEFT_CENSORED,
  /** It lies above the recorded value: an interval that ends at 1. */
  RIGHT_CENSORED,
  /** Nothing: the whole unit interval. */
  MISSING
}
