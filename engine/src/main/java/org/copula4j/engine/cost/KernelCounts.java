package org.copula4j.engine.cost;

import java.util.Map;
import org.copula4j.api.Copula;
import org.copula4j.engine.model.Density;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.sampling.SamplingPlan;
import org.copula4j.engine.numerics.formula.KernelCalls;

/** The draws and transcendental kernel calls in one row of a model, by name. For the benchmarks. */
public final class KernelCounts {
  private KernelCounts() {}

  public static Map<String, Integer> ofDensity(Copula copula) {
    return KernelCalls.of(new Density(BuiltCopula.of(copula).model()).program());
  }

  public static Map<String, Integer> ofSampling(Copula copula) {
    BuiltCopula built = BuiltCopula.of(copula);
    return new SamplingPlan(built.model(), built.assembler().samplers()).kernelCalls();
  }
}
