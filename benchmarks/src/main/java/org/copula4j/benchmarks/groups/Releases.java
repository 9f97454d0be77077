package org.copula4j.benchmarks.groups;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.Target;

/** This tree against an earlier release, which does the same jobs on the same rows. */
final class Releases {
  private static final double MICROSECOND = 1e-6;
  private static final int TYPED_ROWS = 200;

  /** Equal code differs by about this much between two JVMs. */
  private static final double AS_FAST = 0.9;

  /** Every bundled family that a ranking fits. */
  private static final ImmutableList<Subject> FAMILIES =
      ImmutableList.<Subject>builder()
          .addAll(Subject.MAIN_FAMILIES)
          .add(
              Subject.of("amh", "0.7"),
              DerivedModels.BB1,
              Subject.of("bb6", "1.4,1.5"),
              Subject.of("bb7", "1.7,1.3"),
              Subject.of("bb8", "3.5,0.8"),
              Subject.of("fgm", "0.6"),
              Subject.of("gumbel_barnett", "0.5"))
          .build();

  private final Bench bench;
  private final Pairs pairs;

  private Releases(Bench bench) {
    this.bench = bench;
    this.pairs = new Pairs(bench, "Earlier", "Now");
  }

  /** What compiling once and binding later gains. */
  static void binding(Bench bench) {
    for (int rows : new int[] {150, 1000}) {
      Releases fits = new Releases(bench);
      FAMILIES.forEach(
          family -> fits.add(family.text(), Job.of(Task.FIT, family, 2, rows), MICROSECOND));
      String title = "Fits of " + rows + " pairs";
      bench.report.add(
          Target.atLeast(
              title + ": geometric mean of the gains",
              3,
              mean(fits.pairs.print(title, "Microseconds."))));
    }
    Releases inverses = new Releases(bench);
    for (Subject model :
        Iterables.concat(
            FAMILIES, List.of(Subject.ownOnly("survival(" + DerivedModels.BB1.text() + ")")))) {
      inverses.add(
          model.text(), Job.of(Task.INVERSE, model, 2, Bench.ROWS), Bench.ROWS * Bench.NANOSECOND);
    }
    Map<String, Figure> gains = inverses.pairs.print("Inverse conditional", "Nanoseconds per row.");
    bench.report.add(Target.atLeast("Inverse conditional: gain in every case", 3, gains));
    bench.report.add(
        Target.atLeast("Inverse conditional: geometric mean of the gains", 3, mean(gains)));
    typed(bench);
  }

  private static void typed(Bench bench) {
    Releases typed = new Releases(bench);
    Function<Task, Job> job = task -> Job.of(task, DerivedModels.TYPED, 2, TYPED_ROWS);
    Figure step = typed.add("Likelihood at a new value", job.apply(Task.TRIAL), MICROSECOND);
    typed.add(
        "The same after a full search for validity", job.apply(Task.BUILD_AND_LOGLIK), MICROSECOND);
    typed.add("Fit", job.apply(Task.FIT), MICROSECOND);
    typed.pairs.print(
        "A typed formula", "Microseconds for 200 rows of " + DerivedModels.TYPED.text() + ".");
    bench.report.add(Target.atLeast("Typed likelihood at a new value: gain", 20, step));
  }

  /** The cases of the other groups that one thread runs with SIMD. */
  static void regressions(Bench bench) {
    Releases all = new Releases(bench);
    for (Job job : cases()) {
      String task = job.task().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      all.add(task + ": " + job.label(), job, Bench.MILLISECOND);
    }
    all.addCommand("eval", Subject.main("gumbel").text(), "--at", "0.3,0.7");
    all.addCommand(
        "fit",
        bench.root.resolve("examples/eustocks.csv").toString(),
        "--returns",
        "log",
        "--threads",
        "1");
    all.addCommand(
        "sample", Subject.main("frank").text(), "-n", "20000000", "--seed", "1", "--threads", "1");
    bench.report.add(
        Target.atLeast(
            "Speed over the earlier release's, in every case",
            AS_FAST,
            all.pairs.print("All cases", "Milliseconds per call.")));
  }

  private static List<Job> cases() {
    Subject gumbel = Subject.main("gumbel");
    List<Job> jobs = new ArrayList<>(League.mainCases(Task.SAMPLE, Bench.ROWS));
    jobs.addAll(League.mainCases(Task.LOGLIK, Bench.ROWS));
    jobs.addAll(League.mainCases(Task.FIT, MainFamilies.FITTED_ROWS));
    for (int d : new int[] {2, 10}) {
      jobs.add(Job.of(Task.LOGLIK, DerivedModels.OUTER, d, Bench.ROWS));
      jobs.add(Job.of(Task.SAMPLE, DerivedModels.TYPED, d, Bench.ROWS));
      jobs.add(Job.of(Task.FIRST_ROW, DerivedModels.TYPED, d, 1));
    }
    jobs.add(Job.of(Task.SAMPLE, DerivedModels.BB1, 2, Bench.ROWS));
    jobs.add(Job.of(Task.LOGLIK, DerivedModels.BB1, 2, Bench.ROWS));
    DerivedModels.SEARCHED.forEach(
        text -> jobs.add(Job.of(Task.CHECK, Subject.ownOnly(text), 2, 1)));
    jobs.addAll(DerivedModels.nestedJobs());
    Subject.MAIN_FAMILIES.forEach(family -> jobs.add(Job.of(Task.SAMPLE, family, 1000, 512)));
    jobs.add(Bootstrap.JOB);
    jobs.add(Job.of(Task.RANK_AND_FIT, gumbel, 2, 500_000));
    jobs.add(Job.of(Task.STATS, gumbel, 2, 500_000));
    return jobs;
  }

  /** A slow spell of the machine can outlast a turn, so a case that seems to lose gets a second. */
  private Figure add(String label, Job job, double unit) {
    Timing before = bench.earlier(job);
    Timing now = bench.ours(job);
    if (before.seconds() < now.seconds()) {
      before = Timing.fastest(List.of(before, bench.earlier(job)));
      now = Timing.fastest(List.of(now, bench.ours(job)));
    }
    if (job.task() == Task.FIT && !job.task().agrees(now.value(), before.value(), job.rows())) {
      bench.report.note(
          label
              + " reaches a log-likelihood of "
              + now.value()
              + ", and reached "
              + before.value());
    }
    return pairs.add(label, before, now, unit);
  }

  private void addCommand(String... arguments) {
    List<Timing> times = Processes.beforeAndNow(bench, bench.release.orElseThrow(), arguments);
    pairs.add("copula " + arguments[0], times.get(0), times.get(1), Bench.MILLISECOND);
  }

  private static Figure mean(Map<String, Figure> gains) {
    return Figure.geometricMean(List.copyOf(gains.values()));
  }
}
