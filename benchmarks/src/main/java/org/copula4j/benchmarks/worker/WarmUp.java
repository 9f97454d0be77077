package org.copula4j.benchmarks.worker;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;

/** Runs a workload until the JIT has finished with it, as cold vector code is very slow. */
final class WarmUp {
  /** Long enough to be measured by a process clock that ticks every 10 ms. */
  private static final long WINDOW_NANOS = 200_000_000;

  private static final long QUIET_NANOS = 25_000_000;
  private static final long LIMIT_NANOS = 5_000_000_000L;

  private WarmUp() {}

  static void run(Workload<?> workload) {
    long start = System.nanoTime();
    boolean quiet = false;
    // A first window can be quiet just because nothing is hot yet.
    for (int window = 0;
        (window < 2 || !quiet) && System.nanoTime() - start < LIMIT_NANOS;
        window++) {
      long before = hiddenCpuNanos();
      long opened = System.nanoTime();
      do {
        workload.run(1);
      } while (System.nanoTime() - opened < WINDOW_NANOS);
      quiet = hiddenCpuNanos() - before < QUIET_NANOS;
    }
  }

  /** The JIT's own counter moves only when a compilation ends, and one can last a second. */
  private static long hiddenCpuNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
  }
}
