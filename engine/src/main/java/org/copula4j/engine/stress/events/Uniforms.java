package org.copula4j.engine.stress.events;

import com.google.common.primitives.Doubles;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.quadrature.SobolPoints;
import org.copula4j.kernels.RandomStream;

/** Columns of uniform numbers, in whole blocks. */
final class Uniforms {
  private Uniforms() {}

  static double[] random(RandomStream stream, int rows) {
    return Columns.map(
        new double[rows], (kernels, in, out, count) -> kernels.uniform(stream, out, count));
  }

  /** Returns one coordinate of Sobol's points. */
  static double[] even(SobolPoints sobol, int coordinate, long seed, long firstBlock, int rows) {
    double[][] blocks = new double[rows / Block.ROWS][Block.ROWS];
    for (int block = 0; block < blocks.length; block++) {
      sobol.fill(coordinate, seed, firstBlock + block, blocks[block]);
    }
    return Doubles.concat(blocks);
  }
}
