package org.copula4j.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
      "  bin/benchmark binding regressions --no-peers --against 77bea03",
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
      description = "Add a shell command that speaks the protocol in benchmarks/README.md.")
  private Map<String, String> external = new LinkedHashMap<>();

  @Option(
      names = "--against",
      paramLabel = "RELEASE",
      description =
          "An installation directory or a git revision, for the groups binding and regressions.")
  private Optional<Path> release = Optional.empty();

  @Option(
      names = "--vine-table",
      paramLabel = "FILE",
      description = "The table on which the group vines selects. Default: a simulated one.")
  private Optional<Path> vineTable = Optional.empty();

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
    if (release.filter(directory -> !Files.isDirectory(directory.resolve("plugins"))).isPresent()) {
      throw new ParameterException(
          spec.commandLine(),
          release.get() + " is neither a git revision nor a directory with lib and plugins");
    } else if (release.isEmpty() && groups.stream().anyMatch(Group::needsRelease)) {
      throw new ParameterException(
          spec.commandLine(),
          "binding and regressions need an earlier release; name one with --against");
    }
    if (vineTable.filter(file -> !Files.isReadable(file)).isPresent()) {
      throw new ParameterException(spec.commandLine(), "cannot read " + vineTable.get());
    }
    List<Group> all =
        Stream.of(Group.values())
            .filter(group -> release.isPresent() || !group.needsRelease())
            .toList();
    PrintWriter progress = spec.commandLine().getErr();
    Report report = new Report(spec.commandLine().getOut());
    try (Bench bench = new Bench(root, peers(), release, vineTable, report)) {
      bench.introduce();
      for (Group group : groups.isEmpty() ? all : groups) {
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
