package org.copula4j.engine.numerics.formula;

import java.util.List;
import java.util.function.Function;
import org.copula4j.spi.Real;

/** Compiles formulas, or binds what it compiled before. */
@FunctionalInterface
public interface FormulaCompiler {
  /** Remembers nothing, and takes every coefficient as a plain number. */
  FormulaCompiler ANEW = (key, arity, formula) -> Recorder.compile(arity, formula);

  /** Takes a key that is equal for all calls that mean the same formula. */
  Program compile(Object key, int arity, Function<List<Real>, List<Real>> formula);
}
