package org.copula4j.engine.numerics.formula;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.copula4j.api.Estimate;
import org.copula4j.kernels.Kernels;

/**
 * The policy of audit and rescue: runs a program over blocks so that every row is right to a
 * tolerance. The kernels see overflow but not cancellation. So each row gets a running bound on its
 * error, and a row in doubt is redone in more bits. A formula for a long job may earn its way out
 * of the bounds by an audit. Thread-safe.
 */
public final class Guard {
  /** A value that no precision makes surer than this counts as undefined. */
  private static final Tolerance WORST = Tolerance.logarithmic(1e-6);

  private static final Tolerance WORST_DERIVATIVE = Tolerance.logarithmic(1e-3);

  private final Program program;
  private final Tolerance tolerance;
  private final boolean trusted;

  private Guard(Program program, Tolerance tolerance, boolean trusted) {
    this.program = program;
    this.tolerance = tolerance;
    this.trusted = trusted;
  }

  /** Returns a guard that bounds the error of every row, at about twice the cost of the kernels. */
  public static Guard of(Program program, Tolerance tolerance) {
    return new Guard(program, tolerance, /* trusted= */ false);
  }

  /**
   * Returns a guard that bounds no errors if the formula passes an audit.
   *
   * @param audit fills the inputs of a block, and judges the results; see {@link #passes}
   */
  public static Guard audited(Program program, Tolerance tolerance, Predicate<Block> audit) {
    Block block = program.borrow();
    boolean passed = audit.test(block);
    program.release(block);
    return new Guard(program, tolerance, passed);
  }

  /**
   * Returns whether the kernels get the first rows of a block right, or refuses on a spent budget.
   */
  public static boolean passes(Block probes, int rows, Tolerance tolerance, Budget budget) {
    BitSet doubtful = new BitSet();
    of(probes.program(), tolerance).mark(probes, rows, doubtful);
    return doubtful.isEmpty() || probes.audit(rows, tolerance, budget);
  }

  /** Returns whether the formula passed its audit. */
  public boolean isTrusted() {
    return trusted;
  }

  public Program program() {
    return program;
  }

  /** Returns one column for each output. A value is NaN if no precision can find it. */
  public double[][] evaluate(double[]... columns) {
    return program.evaluateColumns((block, rows) -> run(block, 0, rows), columns);
  }

  /** Runs a block of the program, and rescues the rows in doubt from a first one on. */
  public void run(Block block, int first, int rows) {
    if (trusted) {
      block.run(rows);
      return;
    }
    BitSet doubtful = new BitSet();
    mark(block, rows, doubtful);
    for (int row = doubtful.nextSetBit(first); row >= 0; row = doubtful.nextSetBit(row + 1)) {
      rescue(block, row);
    }
  }

  /**
   * Does the same for a sum, which one row without a finite value settles: it then returns false.
   */
  public boolean runWhileFinite(Block block, int rows) {
    BitSet doubtful = new BitSet();
    mark(block, rows, doubtful);
    for (int row = doubtful.nextSetBit(0); row >= 0; row = doubtful.nextSetBit(row + 1)) {
      rescue(block, row);
      if (!Double.isFinite(block.output(0)[row])) {
        return false;
      }
    }
    return true;
  }

  /** Runs a block of the program, and adds the rows in doubt to a set, for the caller to rescue. */
  public void mark(Block block, int rows, BitSet doubtful) {
    if (trusted) {
      block.runWide(rows);
      for (int row = 0; block.leftTheRange() && row < rows; row++) {
        if (!tolerance.admits(block.output(0)[row], 8 * block.rangeError(row))) {
          doubtful.set(row);
        }
      }
      if (!block.leftTheRange()) {
        // The run has looked for NaN already.
        return;
      }
    } else {
      block.runBounded(rows);
      for (int j = 0; j < program.code().boundedOutputs; j++) {
        markInexact(block.output(j), block.outputError(j), rows, doubtful);
      }
    }
    for (int j = 0; j < program.outputCount(); j++) {
      markOutside(
          block.output(j), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, rows, doubtful);
    }
  }

  private void markInexact(double[] values, double[] errors, int rows, BitSet doubtful) {
    double absolute = tolerance.absolute() / RoundingErrors.UNIT;
    double relative = tolerance.relative() / RoundingErrors.UNIT;
    if (!Kernels.current().allWithin(errors, 0, absolute, rows)) {
      for (int row = 0; row < rows; row++) {
        if (!(errors[row] < relative * Math.abs(values[row]) || errors[row] <= absolute)) {
          doubtful.set(row);
        }
      }
    }
  }

  /** Adds to a set the rows whose value is NaN or outside [low, high]. */
  public static void markOutside(
      double[] values, double low, double high, int rows, BitSet marked) {
    if (!Kernels.current().allWithin(values, low, high, rows)) {
      for (int row = 0; row < rows; row++) {
        if (!(values[row] >= low && values[row] <= high)) {
          marked.set(row);
        }
      }
    }
  }

  /** Redoes one row in as many bits as it needs. */
  public void rescue(Block block, int row) {
    List<Estimate> results = program.evaluate(block.inputsOf(row), tolerance);
    for (int j = 0; j < results.size(); j++) {
      Estimate result = results.get(j);
      // A quadrature states its own error, which is as good as that value gets.
      boolean isKnown =
          program.callsProcedure()
              ? Double.isFinite(result.error())
              : (j < program.code().boundedOutputs ? WORST : WORST_DERIVATIVE)
                      .admits(result.value(), result.error())
                  || tolerance.admits(result.value(), result.error());
      block.output(j)[row] = isKnown ? result.value() : Double.NaN;
    }
  }

  /**
   * Audits rows that are in doubt only by their bounds, which grow without cause along a chain of
   * equations, at an atom and beyond the range of a double. Returns whether the rows most likely to
   * lose digits are right: those with the smallest and the largest input.
   */
  public boolean spotCheck(Block block, BitSet suspects, IntPredicate isRight) {
    int lowest = suspects.nextSetBit(0);
    int highest = lowest;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < program.inputCount(); j++) {
      double[] x = block.input(j);
      for (int row = suspects.nextSetBit(0); row >= 0; row = suspects.nextSetBit(row + 1)) {
        lowest = x[row] < least ? row : lowest;
        highest = x[row] > most ? row : highest;
        least = Math.min(least, x[row]);
        most = Math.max(most, x[row]);
      }
    }
    return isRight.test(lowest) && (highest == lowest || isRight.test(highest));
  }
}
