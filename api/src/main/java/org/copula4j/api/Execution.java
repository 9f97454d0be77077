package org.copula4j.api;

import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;

/**
 * Where long work runs, who hears of its progress, and when it stops. Results never depend on it.
 *
 * <p>Work ends with a {@link java.util.concurrent.CancellationException} soon after the calling
 * thread is interrupted or the condition given to {@link #cancelledWhen} holds.
 */
public final class Execution {
  /** Hears of progress, on the thread that started the work. */
  @FunctionalInterface
  public interface ProgressListener {
    /** Reports that {@code done} of {@code total} steps are finished. */
    void advanced(long done, long total);
  }

  private final Executor executor;
  private final int threads;
  private final ProgressListener listener;
  private final BooleanSupplier cancelled;

  private Execution(
      Executor executor, int threads, ProgressListener listener, BooleanSupplier cancelled) {
    this.executor = executor;
    this.threads = threads;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** Runs on the calling thread alone. */
  public static Execution sequential() {
    return on(Runnable::run, 1);
  }

  /** Runs on all cores: the calling thread and the common pool. */
  public static Execution parallel() {
    return on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs on the calling thread, and on more from an executor.
   *
   * @param executor is never shut down; a busy one slows the work but cannot stall it
   * @param threads the most to use at once, with the calling one
   * @throws CopulaException if there is less than one thread
   */
  public static Execution on(Executor executor, int threads) {
    if (threads < 1) {
      throw new CopulaException("the number of threads must be at least 1, but is " + threads);
    }
    return new Execution(executor, threads, (done, total) -> {}, () -> false);
  }

  /** Returns a copy that reports progress to the listener. */
  public Execution reportingTo(ProgressListener listener) {
    return new Execution(executor, threads, listener, cancelled);
  }

  /** Returns a copy that stops once the condition holds. Any thread may test the condition. */
  public Execution cancelledWhen(BooleanSupplier condition) {
    return new Execution(executor, threads, listener, condition);
  }

  /** Returns the executor that supplies all threads but the calling one. */
  public Executor executor() {
    return executor;
  }

  /** Returns the most threads to use at once. */
  public int threads() {
    return threads;
  }

  /** Returns the listener, which does nothing unless one was given. */
  public ProgressListener listener() {
    return listener;
  }

  /** Returns whether the condition for stopping holds. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
