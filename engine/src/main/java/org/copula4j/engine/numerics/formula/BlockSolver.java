package org.copula4j.engine.numerics.formula;

import java.util.Arrays;

/** Solves an {@link Equation} for a block of rows; each round evaluates those still open. */
final class BlockSolver {
  /** Enough for most rows of a smooth equation; the others go on under a {@link Bracket}. */
  private static final int FREE_ROUNDS = 3;

  private static final double LONGEST_FREE_STEP = 3;

  /** In place of the arguments' errors, where no bounds are wanted. */
  private static final double[][] EXACT = {};

  private final Equation equation;
  private final Block search;
  private final Block position;
  private final Bracket[] brackets = new Bracket[Block.ROWS];
  private final int[] open = new int[Block.ROWS];

  /** For each row, the error of its position, if the arguments come with errors. */
  private final double[] blur = new double[Block.ROWS];

  BlockSolver(Equation equation) {
    this.equation = equation;
    this.search = equation.search.newBlock();
    this.position = equation.position.newBlock();
    Arrays.setAll(brackets, i -> new Bracket(0));
  }

  /** Also bounds the error of each root, given those of the arguments. */
  void solve(double[][] arguments, double[][] errors, double[] out, double[] outErrors, int rows) {
    findRoots(arguments, errors, out, rows);
    double[] logSlopes = position.output(1);
    for (int row = 0; row < rows; row++) {
      double z = position.input(0)[row];
      outErrors[row] = out[row] * (logSlopes[row] * (blur[row] + Math.abs(z)) + 4);
    }
  }

  void solve(double[][] arguments, double[] out, int rows) {
    findRoots(arguments, EXACT, out, rows);
  }

  private void findRoots(double[][] arguments, double[][] errors, double[] out, int rows) {
    double[] roots = position.input(0);
    int count = 0;
    for (int row = 0; row < rows; row++) {
      roots[row] = 0;
      if (isDefined(arguments, row)) {
        open[count++] = row;
      }
    }
    count = approach(arguments, errors, roots, count);
    while (count > 0) {
      count = advance(arguments, errors, roots, count);
    }
    position.runWide(rows);
    for (int row = 0; row < rows; row++) {
      double x = position.output(0)[row];
      boolean inRange =
          x >= Block.SMALLEST ? x <= 1 / Block.SMALLEST : Double.isInfinite(roots[row]);
      out[row] = inRange && isDefined(arguments, row) ? x : Double.NaN;
    }
  }

  /** Takes plain Newton steps in all rows at once, and returns how many that leaves open. */
  private int approach(double[][] arguments, double[][] errors, double[] roots, int count) {
    gather(arguments, count);
    double[] z = search.input(0);
    double[] targets = search.input(1);
    double[] residuals = search.output(0);
    double[] slopes = search.output(1);
    for (int i = 0; i < count; i++) {
      z[i] = equation.start(targets[i]);
    }
    for (int round = 0; round < FREE_ROUNDS; round++) {
      search.runWide(count);
      for (int i = 0; i < count; i++) {
        // The floor on the slope bounds the step, and gives it a direction where f is level.
        double floor = Math.abs(residuals[i]) * (1 / LONGEST_FREE_STEP) + Double.MIN_NORMAL;
        z[i] -= residuals[i] / Math.max(slopes[i], floor);
      }
    }
    evaluate(errors, count);
    int left = 0;
    for (int i = 0; i < count; i++) {
      int row = open[i];
      if (search.rangeError(i) >= 1) {
        brackets[row].restart(0);
        open[left++] = row;
      } else if (Bracket.hasArrived(residuals[i], slopes[i])) {
        roots[row] = z[i] - residuals[i] / slopes[i];
      } else {
        boolean lost = Double.isNaN(z[i] + residuals[i]);
        brackets[row].restart(lost ? 0 : z[i]);
        if (lost || !brackets[row].advance(residuals[i], slopes[i])) {
          open[left++] = row;
        }
        roots[row] = brackets[row].position();
      }
    }
    return left;
  }

  /** Runs the search; the error of a residual, over its slope, is that of the position. */
  private void evaluate(double[][] errors, int count) {
    if (errors.length == 0) {
      search.runWide(count);
      return;
    }
    for (int j = 0; j < errors.length; j++) {
      double[] gathered = search.inputError(j + 1);
      for (int i = 0; i < count; i++) {
        gathered[i] = errors[j][open[i]];
      }
    }
    search.runBounded(count);
    double[] residualErrors = search.outputError(0);
    double[] slopes = search.output(1);
    for (int i = 0; i < count; i++) {
      blur[open[i]] = residualErrors[i] / Math.abs(slopes[i]);
    }
    search.rescue(count, /* persist= */ false);
  }

  private void gather(double[][] arguments, int count) {
    for (int j = 0; j < arguments.length; j++) {
      double[] gathered = search.input(j + 1);
      for (int i = 0; i < count; i++) {
        gathered[i] = arguments[j][open[i]];
      }
    }
  }

  private int advance(double[][] arguments, double[][] errors, double[] roots, int count) {
    double[] positions = search.input(0);
    for (int i = 0; i < count; i++) {
      positions[i] = roots[open[i]];
    }
    gather(arguments, count);
    evaluate(errors, count);
    double[] residuals = search.output(0);
    double[] slopes = search.output(1);
    int left = 0;
    for (int i = 0; i < count; i++) {
      int row = open[i];
      boolean ended = brackets[row].advance(residuals[i], slopes[i]);
      roots[row] = brackets[row].position();
      if (!ended) {
        open[left++] = row;
      } else if (search.rangeError(i) >= 1 && Double.isFinite(roots[row])) {
        roots[row] = Double.NaN; // Left to higher precision, as the exponents rounded.
      }
    }
    return left;
  }

  private static boolean isDefined(double[][] arguments, int row) {
    for (double[] argument : arguments) {
      if (Double.isNaN(argument[row])) {
        return false;
      }
    }
    return true;
  }
}
