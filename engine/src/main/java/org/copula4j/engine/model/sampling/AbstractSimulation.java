package org.copula4j.engine.model.sampling;

import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.tasks.Tasks;

/** Derives the ways of reading a simulation from random access to its rows. */
public abstract class AbstractSimulation implements Simulation {
  /** Large enough to hide the cost of a task, small enough for the second-level cache. */
  private static final int VALUES_PER_TASK = 1 << 15;

  /** Writes rows whose range and columns have been checked. */
  protected abstract void generate(long firstRow, int rows, double[][] columns);

  @Override
  public final void fill(long firstRow, int rows, double[][] columns) {
    requireCount(rows);
    if (firstRow < 0 || firstRow + rows < 0) {
      throw new CopulaException("there are no " + rows + " rows from row " + firstRow + " on");
    }
    boolean fits = columns.length == dimension();
    for (double[] column : columns) {
      fits &= column.length >= rows;
    }
    if (!fits) {
      throw new CopulaException(
          "expected " + dimension() + " columns with room for " + rows + " rows");
    }
    generate(firstRow, rows, columns);
  }

  @Override
  public final Sample take(int rows, Execution execution) {
    return collect(0, rows, execution);
  }

  @Override
  public final Iterator<Sample> batches(int rows) {
    requireCount(rows);
    return Stream.iterate(0L, first -> first + rows)
        .map(first -> collect(first, rows, Execution.sequential()))
        .iterator();
  }

  @Override
  public final <T> void stream(
      long rows, Execution execution, BlockFunction<T> function, Consumer<T> consumer) {
    pass(0, rows, execution, function, consumer);
  }

  private Sample collect(long start, int rows, Execution execution) {
    requireCount(rows);
    if (8.0 * rows * dimension() > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new CopulaException(
          rows + " rows of " + dimension() + " values need more than 80% of the heap; stream them");
    }
    Sample.Builder sample = Sample.builder(rows, dimension());
    BlockFunction<Integer> store =
        (first, columns, count) -> {
          for (int j = 0; j < columns.length; j++) {
            sample.set(j, (int) (first - start), columns[j], count);
          }
          return count;
        };
    pass(start, rows, execution, store, count -> {});
    return sample.build();
  }

  private <T> void pass(
      long start, long rows, Execution execution, BlockFunction<T> function, Consumer<T> consumer) {
    requireCount(rows);
    int step = Block.ROWS * Math.max(1, VALUES_PER_TASK / Block.ROWS / dimension());
    Queue<double[][]> idle = new ConcurrentLinkedQueue<>();
    Tasks.inOrder(
        execution,
        rows == 0 ? 0 : (rows - 1) / step + 1,
        task -> {
          double[][] reused = idle.poll();
          double[][] columns =
              reused != null ? reused : new double[dimension()][(int) Math.min(step, rows)];
          int count = (int) Math.min(step, rows - task * step);
          generate(start + task * step, count, columns);
          T result = function.apply(start + task * step, columns, count);
          idle.add(columns);
          return result;
        },
        consumer);
  }

  private static void requireCount(long rows) {
    if (rows < 0) {
      throw new CopulaException("the number of rows cannot be negative, but is " + rows);
    }
  }
}
