package org.copula4j.engine.model.sampling;

import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.model.Cube;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Variables;

/** The rows of a copula for one seed. */
public final class CopulaSimulation extends AbstractSimulation {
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
  public CopulaSimulation using(String method) {
    return plan.using(method).seeded(seed);
  }

  @Override
  public Simulation given(int variable, double value) {
    return given(variable, Level.of(requireInside(variable, "value", value)));
  }

  /** Returns a simulation conditional on a variable being at a level. */
  public CopulaSimulation given(int variable, Level level) {
    return plan.given(variable, level).seeded(seed);
  }

  @Override
  public CopulaSimulation givenUpperQuantile(int variable, double tail) {
    return given(variable, Level.belowOneBy(requireInside(variable, "upper tail", tail)));
  }

  private double requireInside(int variable, String what, double probability) {
    Variables.require(variable, dimension());
    if (!Cube.isLevel(probability)) {
      throw new CopulaException(
          "the given "
              + what
              + " of variable "
              + (variable + 1)
              + " must lie strictly between 0 and 1, but is "
              + probability);
    }
    return probability;
  }

  @Override
  public CopulaSimulation quasiRandom() {
    return plan.quasiRandom().seeded(seed);
  }

  @Override
  protected void generate(long firstRow, int rows, double[][] columns) {
    if (fillLevels(firstRow, rows, columns)) {
      for (int j = 0; j < columns.length; j++) {
        Level given = plan.given().get(j);
        for (int i = 0; i < rows; i++) {
          columns[j][i] = (given != null ? given : Level.ofLogOdds(columns[j][i])).inside();
        }
      }
    }
  }

  /** Returns the rows of another seed, by the same compiled sampler. */
  public CopulaSimulation seeded(long other) {
    return plan.seeded(other);
  }

  /** Returns the levels that are given, by variable. */
  public Map<Integer, Level> givenLevels() {
    return plan.given();
  }

  /** Writes rows, and returns whether they are log-odds, as rows that lie in a far tail are. */
  public boolean fillLevels(long firstRow, int rows, double[][] columns) {
    plan.generator().fill(seed, firstRow, rows, columns);
    return plan.generator().givesLogOdds();
  }
}
