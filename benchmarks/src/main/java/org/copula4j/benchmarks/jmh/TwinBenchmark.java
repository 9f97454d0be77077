package org.copula4j.benchmarks.jmh;

import com.google.common.base.Preconditions;
import java.util.concurrent.TimeUnit;
import org.copula4j.kernels.Kernels;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A benchmark that runs once on the SIMD kernels and once on their scalar twins. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC"})
public abstract class TwinBenchmark {
  @Param({"on", "off"})
  public String simd = "";

  /** The switch is read once in a JVM's life, so this comes first in a set-up. */
  final void chooseKernels() {
    System.setProperty("copula4j.simd", simd);
    Preconditions.checkState(
        Kernels.description().startsWith("SIMD") == simd.equals("on"),
        "simd=%s got the kernels '%s'; it needs a forked JVM and a processor with vectors",
        simd,
        Kernels.description());
  }
}
