package org.copula4j.engine.model.vine;

import java.util.Arrays;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.kernels.Kernels;

/** Small operations on whole columns. */
public final class Columns {
  /** A kernel of one argument. */
  @FunctionalInterface
  public interface Kernel {
    void run(Kernels kernels, double[] in, double[] out, int rows);
  }

  private Columns() {}

  /** Runs a kernel over a column of any length. */
  public static double[] map(double[] column, Kernel kernel) {
    double[] result = new double[column.length];
    double[] in = new double[Block.ROWS];
    double[] out = new double[Block.ROWS];
    for (int first = 0; first < column.length; first += Block.ROWS) {
      int rows = Math.min(Block.ROWS, column.length - first);
      System.arraycopy(column, first, in, 0, rows);
      kernel.run(Kernels.current(), in, out, rows);
      System.arraycopy(out, 0, result, first, rows);
    }
    return result;
  }

  public static double[] filled(int rows, double value) {
    double[] column = new double[rows];
    Arrays.fill(column, value);
    return column;
  }

  /**
   * Returns whether no value is NaN or outside a range; the kernel of that name needs padded
   * columns.
   */
  public static boolean allWithin(double[] column, double low, double high) {
    for (double value : column) {
      if (!(value >= low && value <= high)) {
        return false;
      }
    }
    return true;
  }
}
