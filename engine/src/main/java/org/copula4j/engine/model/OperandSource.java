package org.copula4j.engine.model;

import org.copula4j.spi.Term;

/** What the engine's own transformations may ask of their arguments, beyond what a plugin can. */
public interface OperandSource {
  /** Assembles a model that stands anywhere inside the call, and must be a copula. */
  Model operand(Term<?> term, int dimension);
}
