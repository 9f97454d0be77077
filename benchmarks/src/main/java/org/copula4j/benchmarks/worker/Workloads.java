package org.copula4j.benchmarks.worker;

import com.google.common.base.Preconditions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.api.Validity;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.SampleStatistics;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;

/**
 * How copula4j does each task, through its public API. JMH times the same calls. They also run on
 * an earlier release, so they keep to the API of 1.0.0.
 */
public final class Workloads {
  private static final long SEED = 1;

  private final Copulas copulas;

  public Workloads(Copulas copulas) {
    this.copulas = copulas;
  }

  /** Returns the rows that a job reads: draws of its model, ranked where it estimates. */
  public Sample dataFor(Job job) {
    Copula source =
        job.task() == Task.INVERSE ? copulas.parse("independence", job.dimension()) : model(job);
    Sample drawn = source.simulation(SEED).take(job.rows(), Execution.sequential());
    return job.task() == Task.FIT || job.task() == Task.GOF
        ? PseudoObservations.of(drawn).points()
        : drawn;
  }

  /** Makes a job ready. */
  public Workload<?> prepare(Job job, Supplier<Sample> data) {
    Execution execution = Execution.on(ForkJoinPool.commonPool(), job.threads());
    return switch (job.task()) {
      case SAMPLE -> fill(job);
      case STREAM -> stream(job, execution);
      case FIRST_ROW -> firstRow(job);
      case LOGLIK -> logLikelihood(model(job), data.get(), execution);
      case CHECK -> check(job);
      case INVERSE -> inverse(model(job), data.get(), execution);
      case TRIAL ->
          atNewValues(
              job,
              data.get(),
              (text, rows) -> copulas.trialLikelihood(text, job.dimension()).applyAsDouble(rows));
      case BUILD_AND_LOGLIK ->
          atNewValues(
              job,
              data.get(),
              (text, rows) -> copulas.parse(text, job.dimension()).logLikelihood(rows, execution));
      case KERNEL -> kernel(job.subject().text());
      case FIT -> fit(job, data.get(), PseudoObservations::ofUniform, execution);
      case RANK_AND_FIT -> fit(job, data.get(), PseudoObservations::of, execution);
      case SELECT -> select(job, data.get(), execution);
      case STATS -> stats(data.get());
      case GOF -> test(job, data.get(), execution);
    };
  }

  private Copula model(Job job) {
    return copulas.parse(job.subject().text(), job.dimension());
  }

  private Workload<double[][]> fill(Job job) {
    Simulation simulation = model(job).simulation(SEED);
    double[][] columns = new double[job.dimension()][job.rows()];
    long[] next = {0};
    Supplier<double[][]> call =
        () -> {
          // Fresh rows each time, so that rare slow ones count at their true rate.
          simulation.fill(next[0], job.rows(), columns);
          next[0] += job.rows();
          return columns;
        };
    return new Workload<>(simulation.method(), call, Workloads::spread);
  }

  private Workload<Double> stream(Job job, Execution execution) {
    Simulation simulation = model(job).simulation(SEED);
    Supplier<Double> call =
        () -> {
          double[] sum = {0};
          simulation.stream(
              job.rows(), execution, (first, columns, rows) -> columns[0][0], u -> sum[0] += u);
          return sum[0];
        };
    return new Workload<>(simulation.method(), call, sum -> sum);
  }

  private Workload<Sample> firstRow(Job job) {
    return new Workload<>(
        "take",
        () -> model(job).simulation(SEED).take(1, Execution.sequential()),
        row -> row.get(0, 0));
  }

  private static Workload<Double> logLikelihood(Copula model, Sample rows, Execution execution) {
    return new Workload<>("logLikelihood", () -> model.logLikelihood(rows, execution), sum -> sum);
  }

  private static Workload<Sample> inverse(Copula model, Sample rows, Execution execution) {
    return new Workload<>(
        "inverseRosenblatt", () -> model.inverseRosenblatt(rows, execution), u -> u.get(0, 1));
  }

  /** Appends digits to the model's last number, so that no value comes twice. */
  private static Workload<Double> atNewValues(
      Job job, Sample rows, ToDoubleBiFunction<String, Sample> likelihood) {
    String text = job.subject().text();
    String stem = text.substring(0, text.length() - 1) + "00000";
    long[] calls = {10_000_000};
    return new Workload<>(
        "likelihood", () -> likelihood.applyAsDouble(stem + calls[0]++ + ")", rows), sum -> sum);
  }

  /**
   * Each call starts from the text and the numbers, so it reuses only the engine's compiled
   * formulas.
   */
  private Workload<Fit> fit(
      Job job, Sample rows, Function<Sample, PseudoObservations> observe, Execution execution) {
    String text = job.subject().unknown();
    return new Workload<>(
        "fit",
        () -> copulas.estimator(text).on(execution).fit(observe.apply(rows)),
        Fit::logLikelihood);
  }

  /** Leaves the model's text beside the data, for the jobs that draw from it. */
  private Workload<Fit> select(Job job, Sample rows, Execution execution) {
    return new Workload<>(
        "fit",
        () ->
            copulas
                .estimator(job.subject().text())
                .on(execution)
                .fit(PseudoObservations.ofUniform(rows)),
        fit -> {
          try {
            Files.writeString(Path.of(job.data() + ".txt"), fit.copula().toString());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return fit.aic();
        });
  }

  private Workload<TestResult> test(Job job, Sample rows, Execution execution) {
    Supplier<TestResult> call =
        () ->
            copulas
                .goodnessOfFit(TestKind.CVM, job.subject().unknown())
                .withReplicates(job.replicates())
                .on(execution)
                .test(PseudoObservations.of(rows), SEED);
    return new Workload<>("bootstrap", call, TestResult::statistic);
  }

  private static Workload<List<double[][]>> stats(Sample rows) {
    Supplier<List<double[][]>> call =
        () -> {
          SampleStatistics stats = SampleStatistics.of(rows);
          int k = stats.defaultTailRows();
          return List.of(
              stats.tau(), stats.rho(), stats.pearson(), stats.lowerTail(k), stats.upperTail(k));
        };
    return new Workload<>("stats", call, measures -> measures.get(0)[0][1]);
  }

  private Workload<Validity> check(Job job) {
    Supplier<Validity> call =
        () -> copulas.check(copulas.term(job.subject().text()), job.dimension());
    Validity.Status status = call.get().status();
    Preconditions.checkState(
        status == Validity.Status.CHECKED, "the model is %s, so no full search ran", status);
    return new Workload<>("search", call, validity -> 0);
  }

  private static Workload<double[]> kernel(String label) {
    Primitive primitive = Primitive.valueOf(label.toUpperCase(Locale.ROOT));
    return new Workload<>(label, primitive.newCall(), column -> column[0]);
  }

  /** Returns the mean of |u1 - u2| + |u1 - ud|, which falls as the dependence grows. */
  private static double spread(double[][] columns) {
    double[] first = columns[0];
    double[] last = columns[columns.length - 1];
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += Math.abs(first[i] - columns[1][i]) + Math.abs(first[i] - last[i]);
    }
    return sum / first.length;
  }
}
