package org.copula4j.benchmarks.groups;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.benchmarks.protocol.Clock;
import org.copula4j.benchmarks.protocol.DataFile;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Peer;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Contest;
import org.copula4j.benchmarks.report.Machine;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;
import org.copula4j.benchmarks.worker.Worker;
import org.copula4j.benchmarks.worker.Workloads;
import org.copula4j.engine.Copulas;

/** What all groups share: the two copula4j workers, the peers, their data and the report. */
public final class Bench implements AutoCloseable {
  static final double NANOSECOND = 1e-9;
  static final double MILLISECOND = 1e-3;

  /** Enough to hide the cost of a call in R or Python, and few enough to stay in the cache. */
  static final int ROWS = 20_000;

  private static final Duration OWN_CAP = Duration.ofSeconds(60);

  final Copulas copulas = Copulas.load();
  final Report report;
  final Path root;
  final Optional<Path> release;
  final Optional<Path> vineTable;
  private final Optional<Peer> earlier;

  private final Peer simd = new Peer("copula4j", Worker.command(true), OWN_CAP);
  private final Peer scalar = new Peer("copula4j, scalar", Worker.command(false), OWN_CAP);
  private final List<Peer> peers;
  private final Path scratch;
  private final Map<Job, Path> files = new HashMap<>();
  private final Floor floor = new Floor(this);

  /**
   * Takes the root of the source tree, the peers, which it will close, any earlier installation,
   * and any table to select vines on.
   */
  public Bench(
      Path root, List<Peer> peers, Optional<Path> release, Optional<Path> vineTable, Report report)
      throws IOException {
    this.vineTable = vineTable;
    this.release = release;
    this.earlier =
        release.map(
            directory -> new Peer("The earlier release", Worker.command(directory), OWN_CAP));
    this.root = root;
    this.peers = List.copyOf(peers);
    this.report = report;
    this.scratch = Files.createTempDirectory("copula4j-benchmark");
  }

  /** Starts all sides, and reports the hardware and their versions. */
  public void introduce() {
    MarkdownTable table = new MarkdownTable("Part", "Description");
    table.add("Processor", Machine.processor());
    table.add("System", Machine.system());
    table.add("Java", Machine.java());
    table.add(
        "Clock", Clock.chosen() == Clock.WALL ? "wall" : "processor; wall for jobs on two threads");
    table.add(
        "copula4j",
        System.getProperty("copula4j.version", "unknown version") + "; " + simd.describe());
    earlier.ifPresent(
        peer -> table.add(peer.name(), release.orElseThrow() + "; " + peer.describe()));
    peers.forEach(peer -> table.add(peer.name(), peer.describe()));
    if (!peerNames().contains("vinecopulib")) {
      table.add("vinecopulib", "absent (add it with `--peer`)");
    }
    report.section(
        "Machine", "Everything runs on one thread unless a table says otherwise.", table);
  }

  Floor floor() {
    return floor;
  }

  List<String> peerNames() {
    return peers.stream().map(Peer::name).toList();
  }

  boolean isPresent(String name) {
    return peers.stream().anyMatch(peer -> peer.name().equals(name) && peer.isPresent());
  }

  Timing ours(Job job) {
    return Timing.fastest(time(simd, job));
  }

  Timing earlier(Job job) {
    return earlier
        .map(peer -> Timing.fastest(time(peer, job)))
        .orElse(Timing.none(Timing.Status.ABSENT, "no earlier release"));
  }

  Path scratchFile(String name) {
    return scratch.resolve(name);
  }

  Timing scalar(Job job) {
    return Timing.fastest(time(scalar, job));
  }

  /**
   * Times all sides one after another. A slow spell of the machine can outlast a side's turn, so
   * copula4j and the fastest peer get a second one.
   */
  Contest contest(Job job) {
    Timing first = ours(job);
    Map<String, List<Timing>> theirs = new LinkedHashMap<>();
    peers.forEach(peer -> theirs.put(peer.name(), new ArrayList<>(time(peer, job))));
    Timing rival = Contest.judged(job, first, theirs).fastestPeer();
    Timing ours = Timing.fastest(List.of(first, ours(job)));
    for (Peer peer : peers) {
      List<Timing> routes = Objects.requireNonNull(theirs.get(peer.name()));
      if (rival.status() == Timing.Status.MEASURED && routes.contains(rival)) {
        time(peer, job).stream()
            .filter(again -> again.note().equals(rival.note()))
            .forEach(routes::add);
      }
    }
    Contest contest = Contest.judged(job, ours, theirs);
    contest
        .peers()
        .forEach(
            (name, routes) -> routes.forEach(route -> report.explain(name, job.label(), route)));
    return contest;
  }

  /** Gives each peer one turn, for jobs that are too long for a {@link #contest}. */
  List<Timing> theirs(Job job) {
    return peers.stream().map(peer -> Timing.fastest(time(peer, job))).toList();
  }

  private List<Timing> time(Peer peer, Job job) {
    List<Timing> timings;
    try {
      timings =
          peer.time(
              job.task().readsData() && job.data().isEmpty() ? job.reading(dataFor(job)) : job);
    } catch (CopulaException e) {
      timings = List.of(Timing.none(Timing.Status.FAILED, "no data: " + e.getMessage()));
    }
    timings.forEach(timing -> report.explain(peer.name(), job.label(), timing));
    return timings;
  }

  private Path dataFor(Job job) {
    return files.computeIfAbsent(
        job.onThreads(1),
        key -> {
          Path file = scratch.resolve(files.size() + ".bin");
          DataFile.write(new Workloads(copulas).dataFor(job), file);
          return file;
        });
  }

  @Override
  public void close() throws IOException {
    simd.close();
    scalar.close();
    earlier.ifPresent(Peer::close);
    peers.forEach(Peer::close);
    MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
