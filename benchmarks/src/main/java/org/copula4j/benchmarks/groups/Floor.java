package org.copula4j.benchmarks.groups;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.copula4j.api.Copula;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.MarkdownTable;
import org.copula4j.benchmarks.report.Report;
import org.copula4j.benchmarks.worker.Primitive;
import org.copula4j.engine.cost.KernelCounts;

/** The least that a row could cost: its draws and transcendental kernels, and nothing else. */
final class Floor {
  private final Bench bench;
  private final Map<Primitive, Timing> costs = new EnumMap<>(Primitive.class);

  Floor(Bench bench) {
    this.bench = bench;
  }

  /** Returns the calls per row of a sampling or log-likelihood job that is known to run. */
  Map<String, Integer> counts(Job job) {
    Copula model = bench.copulas.parse(job.subject().text(), job.dimension());
    return job.task() == Task.SAMPLE
        ? KernelCounts.ofSampling(model)
        : KernelCounts.ofDensity(model);
  }

  /** Returns nanoseconds per row; only a lower bound if some calls are not plain kernels. */
  Figure of(Map<String, Integer> counts) {
    return sum(counts, this::nanosPerValue);
  }

  static Figure sum(Map<String, Integer> counts, ToDoubleFunction<Primitive> cost) {
    Map<String, Integer> unpriced = new HashMap<>(counts);
    double total = 0;
    for (Primitive primitive : Primitive.values()) {
      Integer count = unpriced.remove(primitive.label());
      total += count == null ? 0 : count * cost.applyAsDouble(primitive);
    }
    return new Figure(total, !unpriced.isEmpty());
  }

  static String describe(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  void reportKernels() {
    MarkdownTable table = new MarkdownTable("Kernel", "SIMD", "Scalar", "SIMD gain");
    for (Primitive primitive : Primitive.values()) {
      Timing scalar = bench.scalar(job(primitive));
      double unit = Primitive.VALUES * Bench.NANOSECOND;
      Timing simd = cost(primitive);
      table.add(
          primitive.label(),
          Report.cell(simd, unit),
          Report.cell(scalar, unit),
          Figure.ratio(scalar, simd));
    }
    bench.report.section(
        "Kernels", "Nanoseconds per value, in blocks of " + Primitive.VALUES + ".", table);
  }

  private double nanosPerValue(Primitive primitive) {
    return cost(primitive).exactSeconds() / Primitive.VALUES / Bench.NANOSECOND;
  }

  private Timing cost(Primitive primitive) {
    return costs.computeIfAbsent(primitive, key -> bench.ours(job(key)));
  }

  private static Job job(Primitive primitive) {
    return Job.of(Task.KERNEL, Subject.ownOnly(primitive.label()), 1, Primitive.VALUES);
  }
}
