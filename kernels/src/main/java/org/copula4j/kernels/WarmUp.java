package org.copula4j.kernels;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs vector kernels on a daemon thread until the JIT has compiled them, and then switches them
 * over. The thread lives only while there is a kernel to warm.
 */
final class WarmUp implements Runnable {
  private static final int ROWS = 256;
  private static final int CALLS_PER_ROUND = 32;

  /** Rounds without a pause: enough calls for the JIT to queue the kernel. */
  private static final int EAGER_ROUNDS = 24;

  private static final int MOST_ROUNDS = 500;

  /** Short, because the JIT drops a method from its queue when calls to it cease. */
  private static final long PAUSE_NANOS = 8_000_000;

  private final AdaptiveKernels target;
  private final Queue<Kernel> requests = new ArrayDeque<>();
  private boolean running;

  WarmUp(AdaptiveKernels target) {
    this.target = target;
  }

  synchronized void request(Kernel kernel) {
    requests.add(kernel);
    if (!running) {
      Thread thread = new Thread(null, this, "copula4j-simd-warm-up", 0, false);
      thread.setDaemon(true);
      thread.start();
      running = true;
    }
  }

  private synchronized @Nullable Kernel next() {
    running = !requests.isEmpty();
    return requests.poll();
  }

  @Override
  public void run() {
    ComposedKernels vector = VectorKernels.ifSupported();
    for (Kernel kernel = next(); kernel != null; kernel = next()) {
      if (vector instanceof ScalarKernels || overtakesScalar(kernel, vector)) {
        target.setRoute(kernel, vector);
      } else {
        target.postpone(kernel);
      }
    }
  }

  private static boolean overtakesScalar(Kernel kernel, ComposedKernels vector) {
    RandomStream stream = RandomStream.of(0, 0);
    double[] input = new double[ROWS];
    double[] output = new double[ROWS];
    stream.fill(input, ROWS);
    long scalarNanos = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      // A length that the JIT has never seen could send a caller back to the interpreter.
      for (int n : new int[] {0, 1 + round % 16, ROWS - 1}) {
        kernel.exercise(vector, input, stream, output, n);
      }
      scalarNanos =
          Math.min(scalarNanos, time(kernel, ScalarKernels.INSTANCE, input, stream, output));
      if (time(kernel, vector, input, stream, output) < scalarNanos && round > 0) {
        return true;
      }
      if (round >= EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return false;
  }

  private static long time(
      Kernel kernel,
      ComposedKernels kernels,
      double[] input,
      RandomStream stream,
      double[] output) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS_PER_ROUND; call++) {
      kernel.exercise(kernels, input, stream, output, ROWS);
    }
    return System.nanoTime() - start;
  }
}
