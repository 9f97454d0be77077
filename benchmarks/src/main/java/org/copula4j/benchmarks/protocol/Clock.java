package org.copula4j.benchmarks.protocol;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a time is read from. All sides take it from the environment, which they inherit. */
public enum Clock {
  WALL,
  /** For a machine that has other work too. */
  PROCESSOR;

  /** Linux counts a process's time in hundredths of a second. */
  private static final double TICK = 0.01;

  public static Clock chosen() {
    return "cpu".equals(System.getenv("BENCHMARK_CLOCK")) ? PROCESSOR : WALL;
  }

  /** Returns a reading in seconds for work on this thread, with the collection of its garbage. */
  public double ofThread() {
    if (this == WALL) {
      return System.nanoTime() / 1e9;
    }
    long collectorMillis =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
    return collectorMillis / 1e3
        + ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /** Returns a reading in seconds for commands that run to their end, with all their threads. */
  public double ofCommands() throws IOException {
    if (this == WALL) {
      return System.nanoTime() / 1e9;
    }
    String status = Files.readString(Path.of("/proc/self/stat"));
    List<String> fields = Splitter.on(' ').splitToList(status.substring(status.lastIndexOf(')')));
    return TICK * (Long.parseLong(fields.get(14)) + Long.parseLong(fields.get(15)));
  }
}
