package org.copula4j.engine.numerics.tasks;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.copula4j.api.Execution;
import org.copula4j.kernels.Kernels;

/**
 * Runs numbered tasks in parallel and hands their results over in order. The calling thread works
 * too, so a busy executor slows the run but cannot stall it.
 */
public final class Tasks<T> {
  private static final int WAITING_RESULTS_PER_THREAD = 4;

  /** After so many tasks, and each time their number doubles, the kernels hear how much is left. */
  private static final int FIRST_FORECAST = 16;

  private final Execution execution;
  private final Queue<FutureTask<T>> unclaimed = new ConcurrentLinkedQueue<>();
  private final AtomicInteger helpers = new AtomicInteger();

  private Tasks(Execution execution) {
    this.execution = execution;
  }

  /** Runs the tasks 0 to count - 1, reporting progress in tasks. */
  public static <T> void inOrder(
      Execution execution, long count, LongFunction<T> task, Consumer<T> consumer) {
    Tasks<T> tasks = new Tasks<>(execution);
    Deque<FutureTask<T>> window = new ArrayDeque<>();
    long limit = (long) WAITING_RESULTS_PER_THREAD * execution.threads();
    Kernels.Forecast forecast = count > FIRST_FORECAST ? Kernels.current().forecast() : times -> {};
    try {
      for (long done = 0; done < count; done++) {
        checkCancelled(execution);
        if (execution.threads() == 1 || count == 1) {
          consumer.accept(task.apply(done));
        } else {
          while (window.size() < limit && done + window.size() < count) {
            long index = done + window.size();
            window.add(tasks.offer(new FutureTask<>(() -> task.apply(index))));
          }
          consumer.accept(tasks.await(window.remove()));
        }
        if (done + 1 >= FIRST_FORECAST && Long.bitCount(done + 1) == 1) {
          // The tasks in the window may have been counted already.
          long begun = done + 1 + window.size();
          forecast.expect((double) (count - begun) / begun);
        }
        execution.listener().advanced(done + 1, count);
      }
    } finally {
      tasks.unclaimed.clear();
    }
  }

  /** Throws {@link CancellationException} if the work should stop. */
  public static void checkCancelled(Execution execution) {
    if (execution.isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work was cancelled");
    }
  }

  private FutureTask<T> offer(FutureTask<T> task) {
    unclaimed.add(task);
    if (helpers.get() < execution.threads() - 1) {
      helpers.incrementAndGet();
      execution.executor().execute(this::help);
    }
    return task;
  }

  private void help() {
    for (FutureTask<T> task = unclaimed.poll(); task != null; task = unclaimed.poll()) {
      task.run();
    }
    helpers.decrementAndGet();
  }

  private T await(FutureTask<T> result) {
    for (FutureTask<T> task; !result.isDone() && (task = unclaimed.poll()) != null; ) {
      task.run();
    }
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the work was interrupted");
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
