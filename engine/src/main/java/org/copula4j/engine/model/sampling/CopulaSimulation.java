package org.copula4j.engine.model.sampling;

import org.copula4j.api.Simulation;

/** The rows of a copula for one seed. */
final class CopulaSimulation extends AbstractSimulation {
  private final SamplingPlan plan;
  private final long seed;

  CopulaSimulation(SamplingPlan plan, long seed) {
    this.plan = plan;
    this.seed = seed;
  }

  @Override
  public int dimension() {
    return plan.dimension();
  }

  @Override
  public String method() {
    return plan.generator().method();
  }

  @Override
  public Simulation using(String method) {
    return plan.using(method).seeded(seed);
  }

  @Override
  public Simulation given(int variable, double value) {
    return plan.given(variable, value).seeded(seed);
  }

  @Override
  public Simulation quasiRandom() {
    return plan.quasiRandom().seeded(seed);
  }

  @Override
  protected void generate(long firstRow, int rows, double[][] columns) {
    plan.generator().fill(seed, firstRow, rows, columns);
  }
}
