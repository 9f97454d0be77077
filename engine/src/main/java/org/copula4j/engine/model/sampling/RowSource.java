package org.copula4j.engine.model.sampling;

import java.util.Map;

/**
 * Produces the rows of a sampling plan, strictly inside the cube, or their log-odds. Thread-safe.
 */
interface RowSource {
  String method();

  boolean givesLogOdds();

  /** Returns the draws and costly kernel calls in one row, by name. */
  Map<String, Integer> kernelCalls();

  void fill(long seed, long firstRow, int rows, double[][] columns);
}
