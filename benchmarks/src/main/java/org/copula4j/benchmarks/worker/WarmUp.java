package org.copula4j.benchmarks.worker;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import org.copula4j.benchmarks.protocol.Clock;

/** Runs a workload until the JIT has finished with it, as cold vector code is very slow. */
final class WarmUp {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** In processor time, which the JIT competes for. The process's clock ticks every 10 ms. */
  private static final long WINDOW_NANOS = 200_000_000;

  private static final long QUIET_NANOS = 25_000_000;
  private static final long LIMIT_NANOS = 6_000_000_000L;

  private WarmUp() {}

  static void run(Workload<?> workload) {
    long start = THREADS.getCurrentThreadCpuTime();
    // The first window can be quiet just because nothing is hot yet.
    boolean quiet = false;
    runWindow(workload);
    while (!quiet && THREADS.getCurrentThreadCpuTime() - start < LIMIT_NANOS) {
      long before = compilerNanos();
      runWindow(workload);
      quiet = compilerNanos() - before < QUIET_NANOS;
    }
  }

  private static void runWindow(Workload<?> workload) {
    long start = THREADS.getCurrentThreadCpuTime();
    do {
      workload.run(1, Clock.WALL);
    } while (THREADS.getCurrentThreadCpuTime() - start < WINDOW_NANOS);
  }

  /** Found by subtraction: the JIT's own counter moves only when a long compilation ends. */
  private static long compilerNanos() {
    long collectorMillis =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - Arrays.stream(THREADS.getAllThreadIds()).map(THREADS::getThreadCpuTime).sum()
        - 1_000_000 * collectorMillis;
  }
}
