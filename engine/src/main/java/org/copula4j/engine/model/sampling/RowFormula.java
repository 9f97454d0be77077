package org.copula4j.engine.model.sampling;

import java.util.Map;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.kernels.RandomStream;

/** The formula of a row, and the random inputs that drive it. */
interface RowFormula {
  Program program();

  /** Returns the number of random draws per row, by the name of their kernel. */
  Map<String, Integer> draws();

  /** Fills all rows of a block's inputs; they depend on the seed and the block's index alone. */
  void fillInputs(Block block, long seed, long blockIndex, RandomStream stream);
}
