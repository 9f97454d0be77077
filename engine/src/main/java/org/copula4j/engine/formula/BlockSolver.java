package org.copula4j.engine.formula;

import java.util.Arrays;

/** Solves an {@link Equation} for a block of rows; each round evaluates those still open. */
final class BlockSolver {
  private final Block search;
  private final Block position;
  private final Bracket[] brackets = new Bracket[Block.ROWS];
  private final int[] open = new int[Block.ROWS];

  BlockSolver(Equation equation) {
    this.search = equation.search.newBlock();
    this.position = equation.position.newBlock();
    Arrays.setAll(brackets, i -> new Bracket());
  }

  void solve(double[][] arguments, double[] out, int rows) {
    double[] roots = position.input(0);
    int count = 0;
    for (int row = 0; row < rows; row++) {
      brackets[row].restart();
      roots[row] = 0;
      if (isDefined(arguments, row)) {
        open[count++] = row;
      }
    }
    while (count > 0) {
      count = advance(arguments, roots, count);
    }
    position.runWide(rows);
    for (int row = 0; row < rows; row++) {
      double x = position.output(0)[row];
      boolean inRange =
          x >= Block.SMALLEST ? x <= 1 / Block.SMALLEST : Double.isInfinite(roots[row]);
      out[row] = inRange && isDefined(arguments, row) ? x : Double.NaN;
    }
  }

  private int advance(double[][] arguments, double[] roots, int count) {
    double[] positions = search.input(0);
    for (int i = 0; i < count; i++) {
      positions[i] = roots[open[i]];
    }
    for (int j = 0; j < arguments.length; j++) {
      double[] gathered = search.input(j + 1);
      for (int i = 0; i < count; i++) {
        gathered[i] = arguments[j][open[i]];
      }
    }
    search.runWide(count);
    double[] residuals = search.output(0);
    double[] slopes = search.output(1);
    int left = 0;
    for (int i = 0; i < count; i++) {
      int row = open[i];
      if (!brackets[row].advance(residuals[i], slopes[i])) {
        open[left++] = row;
      }
      roots[row] = brackets[row].position();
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
