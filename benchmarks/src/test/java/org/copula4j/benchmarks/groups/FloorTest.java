package org.copula4j.benchmarks.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.worker.Primitive;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.cost.KernelCounts;
import org.junit.jupiter.api.Test;

class FloorTest {
  @Test
  void addsCountTimesCost() {
    ToDoubleFunction<Primitive> cost = primitive -> primitive == Primitive.LOG ? 0.75 : 2;
    assertThat(Floor.sum(Map.of("log", 4, "t_cdf", 3), cost)).isEqualTo(Figure.of(9));
    assertThat(Floor.sum(Map.of("log", 4, "solve", 1), cost)).isEqualTo(new Figure(3, true));
  }

  @Test
  void countsComeFromTheCompiledProgram() {
    Copulas copulas = Copulas.load();
    assertThat(KernelCounts.ofSampling(copulas.parse("independence", 7)))
        .containsEntry("uniform", 7);
    assertThat(KernelCounts.ofSampling(copulas.parse("clayton(2.1)", 10)))
        .containsEntry("gamma", 1);
    assertThat(KernelCounts.ofDensity(copulas.parse("gumbel(2.05)", 10)).get("log"))
        .isGreaterThanOrEqualTo(20);
  }
}
