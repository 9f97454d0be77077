package org.copula4j.engine.validity;

import java.util.List;
import org.copula4j.engine.formula.Block;
import org.copula4j.engine.formula.Program;

/** Runs a program over many points in doubles, leaving doubtful rows to the caller. */
final class Columns {
  private Columns() {}

  /** Returns one column for each output. */
  static double[][] evaluate(Program program, List<double[]> points) {
    double[][] results = new double[program.outputCount()][points.size()];
    Block block = program.borrow();
    for (int first = 0; first < points.size(); first += Block.ROWS) {
      int rows = Math.min(Block.ROWS, points.size() - first);
      for (int j = 0; j < program.inputCount(); j++) {
        double[] column = block.input(j);
        for (int row = 0; row < rows; row++) {
          column[row] = points.get(first + row)[j];
        }
      }
      block.runWide(rows);
      for (int j = 0; j < results.length; j++) {
        System.arraycopy(block.output(j), 0, results[j], first, rows);
      }
    }
    program.release(block);
    return results;
  }
}
