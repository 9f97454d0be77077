package org.copula4j.benchmarks.groups;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Sample;
import org.copula4j.benchmarks.protocol.DataFile;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Contest;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;
import org.copula4j.benchmarks.report.Target;
import org.copula4j.benchmarks.worker.SimulatedVine;
import org.copula4j.benchmarks.worker.WideVine;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.interchange.PortableModel;
import org.copula4j.tables.TableReader;

/** Selecting a vine, drawing from it and scoring rows, beside the peers. */
final class Vines {
  private static final String ALL = "gaussian,t,clayton,gumbel,frank,joe,bb1,bb6,bb7,bb8,tawn";
  private static final String GAUSSIAN = "gaussian";
  private static final int DEPTH = 5;
  private static final int ROWS = 1000;
  private static final int DRAWS = 2048;
  private static final double MICROSECOND = 1e-6;

  private final Bench bench;
  private final MarkdownTable times;
  private final MarkdownTable scores;
  private final Map<String, Figure> leads = new LinkedHashMap<>();
  private final Map<String, Figure> gaussianLeads = new LinkedHashMap<>();
  private final Map<String, Figure> gains = new LinkedHashMap<>();
  private final Pairs threads;

  private Vines(Bench bench) {
    this.bench = bench;
    this.times = new MarkdownTable("Case", "Work", "copula4j", bench.peerNames(), "Lead");
    this.scores = new MarkdownTable("Case", "copula4j", bench.peerNames());
    this.threads = new Pairs(bench, "One thread", "Two threads");
  }

  static void run(Bench bench) {
    Vines vines = new Vines(bench);
    Sample narrow =
        bench
            .vineTable
            .map(
                file ->
                    PseudoObservations.of(
                            Sample.ofColumns(TableReader.standard().read(file).columns()))
                        .points())
            .orElseGet(() -> SimulatedVine.ranks(bench.copulas, 15, ROWS));
    Sample wide = SimulatedVine.ranks(bench.copulas, 50, ROWS);
    vines.race(narrow, ALL, OptionalInt.empty());
    vines.race(narrow, GAUSSIAN, OptionalInt.empty());
    vines.race(wide, ALL, OptionalInt.of(DEPTH));
    vines.race(wide, GAUSSIAN, OptionalInt.empty());
    vines.print(
        bench
            .vineTable
            .map(file -> "The first table is " + file.getFileName() + ", the second is")
            .orElse("The tables are"));
    widest(bench);
  }

  private static Subject selection(String families, OptionalInt depth) {
    return new Subject(
        "vine",
        families + (depth.isPresent() ? ";" + depth.getAsInt() : ""),
        "vine(?, families=\""
            + families
            + "\", criterion=\"aic\""
            + (depth.isPresent() ? ", depth=" + depth.getAsInt() : "")
            + ")");
  }

  private void race(Sample rows, String families, OptionalInt depth) {
    boolean gaussian = families.equals(GAUSSIAN);
    String name =
        (gaussian ? "Gaussian pairs" : "11 families")
            + ", d = "
            + rows.dimension()
            + (depth.isPresent() ? ", depth " + depth.getAsInt() : "");
    Path data = bench.scratchFile("vine" + gains.size() + ".bin");
    DataFile.write(rows, data);
    Job select =
        Job.of(Task.SELECT, selection(families, depth), rows.dimension(), rows.size())
            .reading(data);
    Timing ours = bench.ours(select);
    List<Timing> theirs = bench.theirs(select);
    Map<String, Figure> target = gaussian ? gaussianLeads : leads;
    add(target, name, "select, s", ours, theirs, 1);
    scores.add(name, aic(ours), theirs.stream().map(Vines::aic).toList());
    double best =
        theirs.stream()
            .mapToDouble(Timing::value)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    // The AICs of dependent data are negative, and equal models differ by their optimisers' errors.
    gains.put(name, Figure.of((ours.value() - 0.1) / best));
    if (!gaussian) {
      threads.add("selecting, " + name, ours, bench.ours(select.onThreads(2)), 1);
    }
    selected(data)
        .ifPresent(
            vine -> {
              Contest draws = bench.contest(Job.of(Task.SAMPLE, vine, rows.dimension(), DRAWS));
              add(
                  target,
                  name,
                  "draw a row, us",
                  draws.ours(),
                  draws.bestRoutes(),
                  DRAWS * MICROSECOND);
              Contest likelihood =
                  bench.contest(
                      Job.of(Task.LOGLIK, vine, rows.dimension(), rows.size()).reading(data));
              add(
                  target,
                  name,
                  "score a row, us",
                  likelihood.ours(),
                  likelihood.bestRoutes(),
                  rows.size() * MICROSECOND);
              if (!gaussian) {
                Job stream = Job.of(Task.STREAM, vine, rows.dimension(), 16 * DRAWS);
                threads.add(
                    "drawing " + stream.rows() + " rows, " + name,
                    bench.ours(stream),
                    bench.ours(stream.onThreads(2)),
                    1);
              }
            });
  }

  /** Returns a peer's vine, so that all sides draw from one model, or else our own. */
  private Optional<Subject> selected(Path data) {
    Path theirs = Path.of(data + ".json");
    Path ours = Path.of(data + ".txt");
    if (Files.exists(theirs)) {
      return Optional.of(
          new Subject(
              "vine",
              theirs.toString(),
              PortableModel.read(theirs).model().copulaText(bench.copulas)));
    }
    try {
      return Files.exists(ours)
          ? Optional.of(new Subject("vine", "", Files.readString(ours)))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(
      Map<String, Figure> target,
      String name,
      String work,
      Timing ours,
      List<Timing> theirs,
      double unit) {
    Figure lead =
        theirs.isEmpty() ? Figure.of(Double.NaN) : Figure.ratio(Timing.fastest(theirs), ours);
    times.add(
        name,
        work,
        Report.cell(ours, unit),
        theirs.stream().map(timing -> Report.cell(timing, unit)).toList(),
        lead);
    target.put(name + ": " + work, lead);
  }

  private static String aic(Timing timing) {
    return Double.isNaN(timing.value()) ? "-" : String.format(Locale.ROOT, "%,.1f", timing.value());
  }

  private void print(String tables) {
    Report report = bench.report;
    report.section(
        "Vines",
        tables + " simulated. All sides draw and score the same vine, a peer's if there is one.",
        times);
    report.section("Vines, AIC", "Of each side's own selection; lower is better.", scores);
    report.add(Target.atLeast("Vines of 11 families: lead in every case", 20, leads));
    report.add(Target.atLeast("Vines of Gaussian pairs: lead in every case", 3, gaussianLeads));
    report.add(Target.atLeast("Vines: our AIC, less 0.1, over the best peer's", 1, gains));
    report.add(
        Target.atLeast(
            "Vines: gain from a second thread", 1.7, threads.print("Vines, threads", "Seconds.")));
  }

  private static void widest(Bench bench) {
    MarkdownTable table =
        new MarkdownTable(
            "Variables", "Select", "Save", "Load", "Draw 1,000 rows", "Milliseconds per edge");
    List<Double> costs = new ArrayList<>();
    for (int dimension : new int[] {125, 500}) {
      List<Figure> steps = steps(bench, dimension).stream().map(Figure::of).toList();
      int edges = DEPTH * dimension - DEPTH * (DEPTH + 1) / 2;
      double cost = steps.stream().mapToDouble(Figure::value).sum() / edges / Bench.MILLISECOND;
      costs.add(cost);
      table.add(Integer.toString(dimension), steps, Figure.of(cost));
    }
    bench.report.section(
        "Wide vines",
        "Seconds for 11 families, 1,000 rows and depth "
            + DEPTH
            + ", in a new JVM with a heap of 1 GB.",
        table);
    bench.report.add(
        Target.atMost(
            "Wide vines: cost per edge, 500 variables over 125",
            1.2,
            Figure.of(costs.get(1) / costs.get(0))));
  }

  private static List<Double> steps(Bench bench, int dimension) {
    List<String> command =
        WideVine.command(
            selection(ALL, OptionalInt.of(DEPTH)).text(),
            dimension,
            bench.scratchFile("wide.json"));
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .toList();
      List<Double> seconds =
          lines.stream().map(Doubles::tryParse).filter(Objects::nonNull).toList();
      if (seconds.size() == WideVine.STEPS) {
        return seconds;
      }
      bench.report.note(
          "copula4j failed on "
              + dimension
              + " variables: "
              + lines.stream()
                  .filter(line -> line.contains("Exception"))
                  .findFirst()
                  .orElse("no result"));
      return Collections.nCopies(WideVine.STEPS, Double.NaN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
