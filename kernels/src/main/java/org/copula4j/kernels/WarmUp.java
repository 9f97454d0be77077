package org.copula4j.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs vector kernels in turn on a daemon thread until the JIT has compiled them, and then switches
 * them over. The thread lives only while there is a kernel to warm.
 */
final class WarmUp implements Runnable {
  private static final int ROWS = 256;
  private static final int CALLS_PER_ROUND = 8;

  /** Rounds without a pause: enough calls for the JIT to queue the kernel. */
  private static final int EAGER_ROUNDS = 80;

  private static final int MOST_ROUNDS = 500;

  /** Cold vector code loses by far more than this factor. */
  private static final int COMPILED_RATIO = 2;

  /** The rounds that a compiled kernel gets to show that it is the faster one. */
  private static final int MOST_CLOSE_ROUNDS = 12;

  /** Short, because the JIT drops a method from its queue when calls to it cease. */
  private static final long PAUSE_NANOS = 20_000_000;

  private final AdaptiveKernels target;
  private final List<Kernel> requests = new ArrayList<>();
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

  @Override
  public void run() {
    ComposedKernels vector = SimdModule.kernels();
    List<Trial> trials = new ArrayList<>();
    while (takeRequests(trials)) {
      trials.removeIf(trial -> vector instanceof ScalarKernels || trial.decidedByRound(vector));
      if (trials.stream().allMatch(trial -> trial.rounds > EAGER_ROUNDS)) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** Adds a trial for each new request, and returns whether there is work left. */
  private synchronized boolean takeRequests(List<Trial> trials) {
    for (Kernel kernel : requests) {
      trials.add(new Trial(kernel));
    }
    requests.clear();
    running = !trials.isEmpty();
    return running;
  }

  /** The race between one kernel's twins. */
  private final class Trial {
    private final Kernel kernel;
    private final RandomStream stream = RandomStream.of(0, 0);
    private final double[] first = new double[ROWS];
    private final double[] second = new double[ROWS];
    private final double[] output = new double[ROWS];
    private long bestScalarNanos = Long.MAX_VALUE;
    private int rounds;
    private int closeRounds;

    Trial(Kernel kernel) {
      this.kernel = kernel;
      stream.fill(first, ROWS);
      stream.fill(second, ROWS);
    }

    boolean decidedByRound(ComposedKernels vector) {
      // A length that the JIT has never seen could send a caller back to the interpreter.
      exercise(vector, rounds % 17);
      bestScalarNanos = Math.min(bestScalarNanos, time(ScalarKernels.INSTANCE));
      long vectorNanos = time(vector);
      rounds++;
      // The first scalar timings may have been held up, or not be compiled yet.
      if (vectorNanos < bestScalarNanos && rounds > 17) {
        target.setRoute(kernel, vector);
        return true;
      }
      if (vectorNanos < COMPILED_RATIO * bestScalarNanos && rounds > EAGER_ROUNDS) {
        closeRounds++;
      }
      if (closeRounds > MOST_CLOSE_ROUNDS || rounds > MOST_ROUNDS) {
        target.postpone(kernel);
        return true;
      }
      return false;
    }

    /** These operands suit every kernel, and keep it on its usual path. */
    private void exercise(ComposedKernels twin, int n) {
      Apart.run(
          target.call(kernel), twin, first, second, second, first, 1e-9, 1, stream, output, n);
    }

    private long time(ComposedKernels kernels) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS_PER_ROUND; call++) {
        exercise(kernels, ROWS);
      }
      return System.nanoTime() - start;
    }
  }
}
