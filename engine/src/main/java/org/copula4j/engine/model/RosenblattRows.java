package org.copula4j.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * One direction of the Rosenblatt transform over many rows, by the SIMD path. Rows near the
 * boundary go to the error-bounded evaluator, and so does a whole block if the rows most likely to
 * lose digits, those with its largest and its smallest value, have done so.
 *
 * @param program the transform inside the cube
 * @param careful the transform of one point, with error bounds
 * @param undo the opposite transform of one point, if that is the cheaper check of a result
 */
record RosenblattRows(
    Program program, UnaryOperator<double[]> careful, Optional<UnaryOperator<double[]>> undo) {
  /** Nearer to the boundary than this, 1 - u has fewer than 11 digits. */
  private static final double EDGE = 0x1p-16;

  /** So few values are all done with care, which is quicker than preparing the kernels. */
  private static final int FEW_VALUES = 256;

  Sample apply(Sample points, Execution execution) {
    int d = program.inputCount();
    if (points.dimension() != d) {
      throw new CopulaException(
          "the rows have " + points.dimension() + " columns, but the model has dimension " + d);
    }
    Sample.Builder results = Sample.builder(points.size(), d);
    Tasks.inOrder(
        execution,
        (points.size() + (Block.ROWS - 1L)) / Block.ROWS,
        task -> transform(points, (int) task * Block.ROWS, results),
        rows -> {});
    return results.build();
  }

  private int transform(Sample points, int first, Sample.Builder results) {
    int rows = Math.min(Block.ROWS, points.size() - first);
    double[][] columns = new double[points.dimension()][Block.ROWS];
    BitSet special = new BitSet();
    if ((long) points.size() * points.dimension() <= FEW_VALUES
        || !draft(points, first, rows, columns, special)) {
      special.set(0, rows);
    }
    for (int row = special.nextSetBit(0); row >= 0; row = special.nextSetBit(row + 1)) {
      double[] result = carefulRow(points, first + row);
      for (int j = 0; j < result.length; j++) {
        columns[j][row] = result[j];
      }
    }
    for (int j = 0; j < columns.length; j++) {
      results.set(j, first, columns[j], rows);
    }
    return rows;
  }

  /** Runs the kernels, marks the rows that need care, and returns whether the rest is right. */
  private boolean draft(Sample points, int first, int rows, double[][] columns, BitSet special) {
    Block block = program.borrow();
    for (int j = 0; j < columns.length; j++) {
      points.copyTo(j, first, block.input(j), rows);
      mark(block.input(j), rows, EDGE, special);
    }
    int ordinary = special.nextClearBit(0);
    int[] extremes = {ordinary, ordinary};
    double least = 1;
    double most = 0;
    for (int j = 0; j < columns.length && ordinary < rows; j++) {
      double[] u = block.input(j);
      for (int row = 0; row < rows; row++) {
        if (special.get(row)) {
          u[row] = u[ordinary];
        } else if (u[row] < least || u[row] > most) {
          extremes[0] = u[row] < least ? row : extremes[0];
          extremes[1] = u[row] > most ? row : extremes[1];
          least = Math.min(least, u[row]);
          most = Math.max(most, u[row]);
        }
      }
    }
    if (ordinary < rows) {
      block.runWide(rows);
      for (int row = 0; block.leftTheRange() && row < rows; row++) {
        if (block.rangeError(row) > 2e-11) {
          special.set(row);
        }
      }
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(block.output(j), 0, columns[j], 0, rows);
        mark(columns[j], rows, Double.MIN_VALUE, special);
      }
    }
    program.release(block);
    return ordinary < rows
        && Arrays.stream(extremes)
            .distinct()
            .allMatch(row -> special.get(row) || isRight(points, first + row, rowOf(columns, row)));
  }

  private static double[] rowOf(double[][] columns, int row) {
    return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
  }

  /** A generalised inverse does not lead back, so the direct check has the last word. */
  private boolean isRight(Sample points, int row, double[] result) {
    return undo.filter(back -> agrees(points.row(row), back.apply(result))).isPresent()
        || agrees(carefulRow(points, row), result);
  }

  private static void mark(double[] values, int rows, double edge, BitSet special) {
    for (int row = 0; row < rows; row++) {
      if (!(values[row] >= edge && values[row] <= 1 - edge)) {
        special.set(row);
      }
    }
  }

  private static boolean agrees(double[] right, double[] found) {
    return IntStream.range(0, right.length)
        .allMatch(j -> Math.abs(found[j] - right[j]) <= 2e-10 * right[j] + 2e-14);
  }

  private double[] carefulRow(Sample points, int row) {
    try {
      return careful.apply(points.row(row));
    } catch (CopulaException e) {
      throw new CopulaException("row " + (row + 1) + ": " + e.getMessage(), e);
    }
  }
}
