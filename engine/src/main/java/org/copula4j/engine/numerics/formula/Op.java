package org.copula4j.engine.numerics.formula;

/** The operations of a recorded formula. */
enum Op {
  LITERAL,
  INPUT,

  /** A constant whose value comes when the program is bound. Payload: its index. */
  PARAMETER,
  /** Its argument, under a new identity, so that a derivative can be taken by it alone. */
  ALIAS,
  ADD,
  /** If one factor is constant, it comes first. */
  MULTIPLY,
  DIVIDE,
  /** The sum of the products of successive pairs of arguments. */
  DOT,
  /** The sum of multiples of the arguments. Payload: the {@link Multiples}. */
  LINEAR,
  /** A constant exponent. Only Taylor series need it; evaluators get exp and log. */
  POWER,
  SQRT,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  LOG1MEXP,
  SIN,
  COS,
  ASIN,
  FLOOR,
  /** Arguments: a, b, the value if a is below b, the value otherwise. */
  SELECT,
  /** Payload: a {@code SymmetricLaw}; or none, and the df of Student's law as a second argument. */
  CDF,

  /** The law is given as for {@link #CDF}. */
  QUANTILE,
  /** Payload: a {@code Procedure}. */
  CALL,
  /** Payload: an {@link Equation}. Arguments: the target, then what the function captured. */
  SOLVE
}
