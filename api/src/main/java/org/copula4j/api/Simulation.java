package org.copula4j.api;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An endless sequence of random rows, fixed by a model and a seed. Each row has the same bits
 * whatever the thread count, the SIMD setting, or the pieces in which rows are asked for. Immutable
 * and thread-safe. Only the engine implements this interface, and it may gain methods.
 */
public interface Simulation {
  /** Turns a block of rows into a result, on any thread. */
  @FunctionalInterface
  interface BlockFunction<T> {
    /** Reads the first {@code rows} values of each column. The arrays are reused afterwards. */
    T apply(long firstRow, double[][] columns, int rows);
  }

  /** Returns the number of columns. */
  int dimension();

  /** Returns the name of the sampler that draws the rows. */
  String method();

  /**
   * Returns a simulation by the named sampler; {@code auto} takes the fastest exact one.
   *
   * @throws CopulaException if there is no such sampler, or it says why it does not apply
   */
  Simulation using(String method);

  /**
   * Returns a simulation conditional on a variable having a value, as well as any given before.
   * Variables are numbered from 0.
   */
  Simulation given(int variable, double value);

  /**
   * Returns a simulation conditional on a variable having the value that it exceeds with the
   * probability {@code tail}. That may be far smaller than a double could tell 1 - tail from 1.
   */
  Simulation givenUpperQuantile(int variable, double tail);

  /** Returns a simulation driven by a randomised Sobol sequence. */
  Simulation quasiRandom();

  /**
   * Writes {@code rows} rows, from {@code firstRow} on, to the start of the given columns.
   *
   * @param columns one array for each variable, at least {@code rows} long
   * @throws CopulaException if a count is negative, or the columns do not suit
   */
  void fill(long firstRow, int rows, double[][] columns);

  /**
   * Returns the first {@code rows} rows.
   *
   * @throws CopulaException if they would take over 80% of the heap; {@link #stream(long)} has no
   *     limit
   */
  Sample take(int rows, Execution execution);

  /** Returns the endless succession of batches of {@code rows} rows. Not thread-safe. */
  Iterator<Sample> batches(int rows);

  /**
   * Returns the first {@code rows} rows, each in an array of its own. They are drawn when needed,
   * in constant memory, and a parallel stream has the same rows.
   *
   * @throws CopulaException if the count is negative
   */
  default Stream<double[]> stream(long rows) {
    if (rows < 0) {
      throw new CopulaException("the number of rows cannot be negative, but is " + rows);
    }
    // The engine draws so many rows at once.
    int block = 256;
    return LongStream.range(0, rows == 0 ? 0 : (rows - 1) / block + 1)
        .boxed()
        .flatMap(
            index -> {
              int count = (int) Math.min(block, rows - index * block);
              double[][] columns = new double[dimension()][count];
              fill(index * block, count, columns);
              return Sample.ofColumns(columns).stream();
            });
  }

  /**
   * Passes over the first {@code rows} rows in constant memory. Blocks, whose bounds do not depend
   * on the execution, go through the function in parallel; the results reach the consumer in order,
   * on the calling thread.
   */
  <T> void stream(long rows, Execution execution, BlockFunction<T> function, Consumer<T> consumer);
}
