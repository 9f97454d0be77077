package org.copula4j.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.copula4j.benchmarks.groups.Bench;
import org.copula4j.benchmarks.groups.Group;
import org.copula4j.benchmarks.protocol.Peer;
import org.copula4j.benchmarks.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command behind {@code bin/benchmark}. */
@Command(
    name = "benchmark",
    description = "Times copula4j beside the installed peers, and prints Markdown tables.",
    footer = {
      "",
      "Examples:",
      "  bin/benchmark sampling loglik --no-peers",
      "  bin/benchmark --peer vinecopulib=./adapter > results.md",
      "  bin/benchmark jmh ModelBenchmark.fill -p model=gumbel -prof gc"
    })
public final class Main implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("copula4j.root", "."));

  @Parameters(paramLabel = "GROUP", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Group> groups = new ArrayList<>();

  @Option(names = "--no-peers", description = "Leave out OpenTURNS, statsmodels and R.")
  private boolean noPeers;

  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      description = "Add a shell command that speaks the protocol in docs/performance.md.")
  private Map<String, String> external = new LinkedHashMap<>();

  @Option(
      names = "--python",
      paramLabel = "PATH",
      description = "The Python that has the peers. Default: ${DEFAULT-VALUE}.")
  private String python = "/usr/bin/python3";

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      description = "Cut a peer's call short after this long. Default: ${DEFAULT-VALUE}.")
  private int capSeconds = 8;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (capSeconds < 1) {
      throw new ParameterException(spec.commandLine(), "--cap must be at least 1 second");
    }
    PrintWriter progress = spec.commandLine().getErr();
    Report report = new Report(spec.commandLine().getOut());
    try (Bench bench = new Bench(root, peers(), report)) {
      bench.introduce();
      for (Group group : groups.isEmpty() ? List.of(Group.values()) : groups) {
        long start = System.nanoTime();
        group.run(bench);
        progress.println(
            group + " took " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s");
      }
    }
    report.summarize();
    return 0;
  }

  private List<Peer> peers() {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    if (!noPeers) {
      commands.put("OpenTURNS", List.of(python, script("peer_openturns.py")));
      commands.put("statsmodels", List.of(python, script("peer_statsmodels.py")));
      commands.put("R", List.of("Rscript", script("peer_copula.R")));
    }
    external.forEach((name, command) -> commands.put(name, List.of("sh", "-c", command)));
    return commands.entrySet().stream()
        .map(entry -> new Peer(entry.getKey(), entry.getValue(), Duration.ofSeconds(capSeconds)))
        .toList();
  }

  private String script(String name) {
    return root.resolve("benchmarks/peers").resolve(name).toString();
  }
}
