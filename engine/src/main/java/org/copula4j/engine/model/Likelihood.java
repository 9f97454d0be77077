package org.copula4j.engine.model;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The log-density of many rows, by the SIMD path and under a {@link Guard}. A search, which meets
 * each model once, bounds the error of every row. A copula is audited instead, and then only its
 * rows close to the boundary or with huge exponents are in doubt.
 */
public final class Likelihood {
  /** Nearer to the boundary than this, 1 - u has fewer than 11 digits. */
  private static final double EDGE = 0x1p-17;

  static final int ROWS_PER_TASK = 32 * Block.ROWS;
  static final Tolerance TOLERANCE = Tolerance.logarithmic(5e-10);

  /** The ranges from which the audit takes a row each. */
  private static final double[][] AUDITED = {
    {0.02, 0.98},
    {0.9, 0.95},
    {0.05, 0.1},
    {0.5, 0.55},
    {0.999, 0.9999},
    {1e-4, 1e-3},
    {0.9998, 0.9999}
  };

  private final Density density;
  private final boolean searching;
  private final Supplier<Guard> guard;

  private Likelihood(Density density, boolean searching) {
    this.density = density;
    this.searching = searching;
    this.guard =
        Suppliers.memoize(
            () -> {
              Program program = program(density.model());
              return searching
                  ? Guard.of(program, TOLERANCE)
                  : Guard.audited(program, TOLERANCE, this::audit);
            });
  }

  /** Returns the log-density inside the cube, bound to a model. */
  static Program program(Model model) {
    return model.compile(
        "log-density", model.dimension(), (copula, u) -> List.of(copula.logDensity(u)));
  }

  public static Likelihood of(Density density) {
    return new Likelihood(density, /* searching= */ false);
  }

  /** For the many trial models of an optimiser: NaN in place of a refusal. */
  public static Likelihood forSearch(Model model) {
    return new Likelihood(new Density(model), /* searching= */ true);
  }

  public double sum(Sample points, Execution execution) {
    double[] total = {0};
    pass(points, execution, null, part -> total[0] += part);
    return total[0];
  }

  public double[] each(Sample points, Execution execution) {
    double[] logs = new double[points.size()];
    pass(points, execution, logs, part -> {});
    return logs;
  }

  private void pass(
      Sample points, Execution execution, double @Nullable [] logs, Consumer<Double> sums) {
    if (points.dimension() != density.model().dimension()) {
      throw new CopulaException(
          "the rows have "
              + points.dimension()
              + " columns, but the model has dimension "
              + density.model().dimension());
    }
    long tasks = (points.size() + (ROWS_PER_TASK - 1L)) / ROWS_PER_TASK;
    Tasks.inOrder(execution, tasks, task -> part(points, (int) task * ROWS_PER_TASK, logs), sums);
  }

  private double part(Sample points, int start, double @Nullable [] logs) {
    Program program = guard.get().program();
    Block block = program.borrow();
    int size = Math.min(points.size() - start, ROWS_PER_TASK);
    BitSet special = new BitSet(Block.ROWS);
    double sum = 0;
    for (int done = 0; done < size; done += Block.ROWS) {
      int rows = Math.min(Block.ROWS, size - done);
      sum += evaluate(points, start + done, rows, block, special, logs == null);
      if (logs != null) {
        System.arraycopy(block.output(0), 0, logs, start + done, rows);
      } else if (searching && !Double.isFinite(sum)) {
        break;
      }
    }
    program.release(block);
    return sum;
  }

  private double evaluate(
      Sample points, int first, int rows, Block block, BitSet special, boolean sumOnly) {
    Kernels kernels = Kernels.current();
    special.clear();
    double edge = searching ? 0x1p-53 : EDGE;
    for (int j = 0; j < points.dimension(); j++) {
      double[] u = block.input(j);
      points.copyTo(j, first, u, rows);
      if (!kernels.allWithin(u, edge, 1 - edge, rows)) {
        setAside(u, edge, rows, special);
      }
    }
    double[] logs = block.output(0);
    guard.get().mark(block, rows, special);
    for (int row = special.nextSetBit(0); row >= 0; row = special.nextSetBit(row + 1)) {
      logs[row] = careful(points, first + row, block, row);
      if (searching && sumOnly && !Double.isFinite(logs[row])) {
        return logs[row];
      }
    }
    double sum = kernels.sum(logs, rows);
    if (Double.isFinite(sum) || searching) {
      return sum;
    }
    for (int row = 0; row < rows; row++) {
      if (!Double.isFinite(logs[row])) {
        logs[row] = careful(points, first + row, block, row);
      }
    }
    return kernels.sum(logs, rows);
  }

  private static void setAside(double[] u, double edge, int rows, BitSet special) {
    for (int row = 0; row < rows; row++) {
      if (!(u[row] >= edge && u[row] <= 1 - edge)) {
        special.set(row);
        u[row] = 0.5;
      }
    }
  }

  private double careful(Sample points, int row, Block block, int place) {
    // A search spares the compiling of the program for single points.
    if (searching && Arrays.equals(points.row(row), block.inputsOf(place))) {
      guard.get().rescue(block, place);
      return block.output(0)[place];
    }
    try {
      return density.logAt(points.row(row), TOLERANCE);
    } catch (CopulaException e) {
      if (searching) {
        return Double.NaN;
      }
      throw new CopulaException("row " + (row + 1) + ": " + e.getMessage(), e);
    }
  }

  private boolean audit(Block block) {
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0; row < AUDITED.length; row++) {
      for (int j = 0; j < density.model().dimension(); j++) {
        block.input(j)[row] = random.nextDouble(AUDITED[row][0], AUDITED[row][1]);
      }
    }
    return Guard.passes(block, AUDITED.length, TOLERANCE, Budget.standard());
  }
}
