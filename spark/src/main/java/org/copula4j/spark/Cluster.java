package org.copula4j.spark;

import com.google.common.base.Throwables;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.Copulas;

/**
 * The driver's side of all jobs.
 *
 * @param partitions the number of tasks in a job, if the user chose it
 */
record Cluster(
    SparkSession session, Installation installation, Copulas copulas, OptionalInt partitions) {
  static final int MOST_PARTITIONS = 1_000_000;

  /** Returns a recipe that needs the plugins named in the models' text. */
  <T> Recipe<T> recipe(String models, Recipe.Steps<T> steps) {
    return new Recipe<>(installation, Installation.needs(copulas, models), steps);
  }

  /** Returns the chosen number of tasks, or else that wanted, but at least one for each core. */
  int tasks(double wanted) {
    int cores = session.sparkContext().defaultParallelism();
    return partitions.orElse((int) Math.min(MOST_PARTITIONS, Math.max(cores, Math.ceil(wanted))));
  }

  /** Splits 0 to count - 1 into one range for each task, at multiples of a unit. */
  JavaRDD<Range> ranges(long count, int unit, int tasks) {
    long units = count == 0 ? 1 : (count - 1) / unit + 1;
    int parts = (int) Math.min(tasks, units);
    return JavaSparkContext.fromSparkContext(session.sparkContext())
        .parallelize(IntStream.range(0, parts).boxed().toList(), parts)
        .map(
            part -> {
              long from = unit * start(units, parts, part);
              return new Range(
                  from, part == parts - 1 ? count : unit * start(units, parts, part + 1));
            });
  }

  private static long start(long units, int parts, int part) {
    return units / parts * part + Math.min(part, units % parts);
  }

  /** Returns the execution inside a task: one thread, which stops when Spark kills the task. */
  static Execution inTask() {
    return Execution.sequential()
        .cancelledWhen(() -> TaskContext.get() != null && TaskContext.get().isInterrupted());
  }

  /** Runs a Spark action, and throws an executor's refusal as it is, out of Spark's wrapping. */
  static <T> T run(Supplier<T> action) {
    try {
      return action.get();
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      for (Throwable cause : Throwables.getCausalChain(e)) {
        if (cause instanceof CopulaException) {
          throw new CopulaException(String.valueOf(cause.getMessage()), e);
        }
      }
      throw e;
    }
  }

  /** The rows or replicates {@code from} to {@code to - 1}. */
  record Range(long from, long to) {}
}
