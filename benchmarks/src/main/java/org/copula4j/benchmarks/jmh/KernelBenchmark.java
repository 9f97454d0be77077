package org.copula4j.benchmarks.jmh;

import java.util.function.Supplier;
import org.copula4j.benchmarks.worker.Primitive;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The cost of each kernel. One operation is one value. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and runs the set-up.
public class KernelBenchmark extends TwinBenchmark {
  @Param public Primitive kernel;

  private Supplier<double[]> call;

  @Setup
  public void prepare() {
    chooseKernels();
    call = kernel.newCall();
  }

  @Benchmark
  @OperationsPerInvocation(Primitive.VALUES)
  public double[] value() {
    return call.get();
  }
}
