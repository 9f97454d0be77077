package org.copula4j.benchmarks.jmh;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.worker.Workloads;
import org.copula4j.engine.Copulas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * The main families on one thread. But for a fit, one operation is one row, so that the gc profiler
 * shows bytes per row.
 */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up.
public class ModelBenchmark extends TwinBenchmark {
  private static final int ROWS = 1 << 14;

  /** Enough to spread the cost of the buffers that each stream starts with. */
  private static final int STREAMED_ROWS = 1 << 20;

  private static final int FITTED_ROWS = 10_000;

  /** A main family, or any model text; only the former can be fitted. */
  @Param({"clayton", "gumbel", "frank", "joe", "gaussian", "t"})
  public String model = "";

  @Param({"2", "10"})
  public int dimension;

  private Supplier<?> call;

  /** Prepares only the benchmark that runs, so that no other one colours the JIT's profile. */
  @Setup
  public void prepare(BenchmarkParams params) {
    chooseKernels();
    Subject subject = model.contains("(") ? Subject.ownOnly(model) : Subject.main(model);
    String name = params.getBenchmark();
    Job job =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "fill" -> Job.of(Task.SAMPLE, subject, dimension, ROWS);
          case "stream" -> Job.of(Task.STREAM, subject, dimension, STREAMED_ROWS);
          case "logLikelihood" -> Job.of(Task.LOGLIK, subject, dimension, ROWS);
          case "fit" -> Job.of(Task.FIT, subject, dimension, FITTED_ROWS);
          default -> throw new IllegalStateException(name + " has no job");
        };
    Workloads workloads = new Workloads(Copulas.load());
    call = workloads.prepare(job, () -> workloads.dataFor(job)).call();
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public Object fill() {
    return call.get();
  }

  @Benchmark
  @OperationsPerInvocation(STREAMED_ROWS)
  public Object stream() {
    return call.get();
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public Object logLikelihood() {
    return call.get();
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Object fit() {
    return call.get();
  }
}
