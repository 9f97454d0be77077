package org.copula4j.benchmarks.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.copula4j.benchmarks.protocol.Clock;
import org.copula4j.benchmarks.protocol.DataFile;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.engine.Copulas;
import org.copula4j.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/** copula4j's side of the line protocol, in a JVM of its own. */
public final class Worker {

  private final Workloads workloads = new Workloads(Copulas.load());
  private @Nullable Workload<?> prepared;
  private Clock clock = Clock.WALL;

  private Worker() {}

  /** Returns the command that starts a worker, with the SIMD kernels or their scalar twins. */
  public static List<String> command(boolean simd) {
    return command(simd, System.getProperty("java.class.path"));
  }

  /** Returns the command that starts a worker on the libraries of an installed release. */
  public static List<String> command(Path installation) {
    String own =
        Splitter.on(File.pathSeparatorChar)
            .splitToList(System.getProperty("java.class.path"))
            .get(0);
    return command(
        /* simd= */ true,
        String.join(
            File.pathSeparator,
            own,
            installation.resolve("lib") + File.separator + "*",
            installation.resolve("plugins") + File.separator + "*"));
  }

  private static List<String> command(boolean simd, String classPath) {
    return List.of(
        java(),
        "--add-modules=jdk.incubator.vector",
        "-Dcopula4j.simd=" + (simd ? "on" : "off"),
        "-XX:+UseSerialGC",
        "-Xms1g",
        "-XX:+AlwaysPreTouch",
        "-cp",
        classPath,
        Worker.class.getName());
  }

  /** Returns the launcher of this JVM. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public static void main(String[] args) throws IOException {
    Worker worker = new Worker();
    PrintStream replies = new PrintStream(System.out, true, UTF_8);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    replies.println("ready\t" + Kernels.description());
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      replies.println(worker.answer(line));
    }
  }

  private String answer(String request) {
    List<String> fields = Splitter.on('\t').splitToList(request);
    try {
      return fields.get(0).equals("prepare")
          ? prepare(Job.parse(request))
          : run(Long.parseLong(fields.get(2)));
    } catch (RuntimeException e) {
      return "failed\t" + oneLine(e);
    }
  }

  private String prepare(Job job) {
    Workload<?> workload = workloads.prepare(job, () -> DataFile.read(job));
    WarmUp.run(workload);
    prepared = workload;
    clock = job.threads() == 1 ? Clock.chosen() : Clock.WALL;
    return "routes\t" + workload.route();
  }

  private String run(long calls) {
    Timing timing = Objects.requireNonNull(prepared, "no job is prepared").run(calls, clock);
    return "done\t" + timing.seconds() + "\t" + timing.value();
  }

  private static String oneLine(RuntimeException e) {
    return Objects.requireNonNullElse(e.getMessage(), e.toString()).replaceAll("\\s+", " ");
  }
}
