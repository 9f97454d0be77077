package org.copula4j.engine.periods;

/** Which events count as at least as severe as a given one. Later releases may add kinds. */
public enum PeriodKind {
  /** Those in which any variable exceeds its value: 1 - C. */
  OR,
  /** Those in which all variables exceed their values. */
  AND,
  /** Those with a greater value of the joint cdf, after Salvadori and De Michele: 1 - K(C). */
  KENDALL
}
