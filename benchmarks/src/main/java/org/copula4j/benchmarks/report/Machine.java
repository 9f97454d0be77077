package org.copula4j.benchmarks.report;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Describes the hardware and the platform that a run measures. */
public final class Machine {
  private Machine() {}

  public static String processor() {
    return modelName() + ", " + Runtime.getRuntime().availableProcessors() + " logical cores";
  }

  public static String system() {
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    return System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + (load < 0 ? "" : String.format(Locale.ROOT, ", load %.1f at the start", load));
  }

  public static String java() {
    return System.getProperty("java.vm.name") + " " + Runtime.version();
  }

  private static String modelName() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("unnamed processor");
    } catch (IOException e) {
      return "unnamed processor"; // Only Linux has the file.
    }
  }
}
