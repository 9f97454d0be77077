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
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * One direction of the Rosenblatt transform over many rows, by the SIMD path. Each row has an error
 * bound, and one that the {@link Guard} leaves in doubt goes to the error-bounded evaluator.
 *
 * @param program the transform inside the cube
 * @param careful the transform of one point, with error bounds
 * @param undo the opposite transform of one point, if that is the cheaper check of a result
 */
record RosenblattRows(
    Program program, UnaryOperator<double[]> careful, Optional<UnaryOperator<double[]>> undo) {
  /** Nearer to the boundary than this, 1 - u has fewer than 11 digits. */
  private static final double EDGE = 0x1p-16;

  private static final double HIGHEST = Math.nextDown(1.0);
  private static final Tolerance TOLERANCE = Tolerance.relative(2e-10);

  /** With no more rows in doubt than this, a spot check would save nothing. */
  private static final int FEW_SUSPECTS = 4;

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
    Block block = program.borrow();
    double[][] columns = new double[points.dimension()][];
    Arrays.setAll(columns, block::output);
    BitSet doubtful = new BitSet();
    if ((long) points.size() * points.dimension() <= FEW_VALUES) {
      doubtful.set(0, rows);
    } else {
      draft(points, first, rows, block, doubtful);
    }
    for (int row = doubtful.nextSetBit(0); row >= 0; row = doubtful.nextSetBit(row + 1)) {
      double[] result = carefulRow(points, first + row);
      for (int j = 0; j < result.length; j++) {
        columns[j][row] = result[j];
      }
    }
    for (int j = 0; j < columns.length; j++) {
      results.set(j, first, columns[j], rows);
    }
    program.release(block);
    return rows;
  }

  /** Runs the kernels, and marks the rows that need care. */
  private void draft(Sample points, int first, int rows, Block block, BitSet doubtful) {
    int d = points.dimension();
    for (int j = 0; j < d; j++) {
      points.copyTo(j, first, block.input(j), rows);
      Guard.markOutside(block.input(j), Double.MIN_NORMAL, HIGHEST, rows, doubtful);
    }
    for (int j = 0; j < d; j++) {
      double[] u = block.input(j);
      doubtful.stream().forEach(row -> u[row] = 0.5);
    }
    Guard guard = Guard.of(program, TOLERANCE);
    BitSet suspects = new BitSet();
    guard.mark(block, rows, suspects);
    // Those that left the range of a double may only need the wide one.
    boolean mayBeSpared = suspects.cardinality() > FEW_SUSPECTS;
    if (mayBeSpared) {
      block.runWide(rows);
    }
    for (int j = 0; j < d; j++) {
      Guard.markOutside(block.output(j), Double.MIN_VALUE, HIGHEST, rows, doubtful);
    }
    if (mayBeSpared) {
      spare(points, first, rows, block, guard, suspects, doubtful);
    }
    doubtful.or(suspects);
  }

  /** Clears the suspects that lie well inside the cube, if they pass a spot check. */
  private void spare(
      Sample points,
      int first,
      int rows,
      Block block,
      Guard guard,
      BitSet suspects,
      BitSet doubtful) {
    BitSet hard = (BitSet) doubtful.clone();
    for (int j = 0; j < points.dimension(); j++) {
      Guard.markOutside(block.input(j), EDGE, 1 - EDGE, rows, hard);
    }
    suspects.stream().filter(row -> block.rangeError(row) > 2e-11).forEach(hard::set);
    BitSet ordinary = (BitSet) suspects.clone();
    ordinary.andNot(hard);
    if (!ordinary.isEmpty()
        && guard.spotCheck(
            block, ordinary, row -> isRight(points, first + row, rowOf(block, row)))) {
      suspects.andNot(ordinary);
    }
  }

  private double[] rowOf(Block block, int row) {
    return IntStream.range(0, program.outputCount())
        .mapToDouble(j -> block.output(j)[row])
        .toArray();
  }

  /** A generalised inverse does not lead back, so the direct check has the last word. */
  private boolean isRight(Sample points, int row, double[] result) {
    return undo.filter(back -> agrees(points.row(row), back.apply(result))).isPresent()
        || agrees(carefulRow(points, row), result);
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
