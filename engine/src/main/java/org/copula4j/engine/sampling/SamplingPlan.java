package org.copula4j.engine.sampling;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;

/** How a model's rows are drawn; the formula is compiled on first use and serves every seed. */
public final class SamplingPlan {
  private final Model model;
  private final Samplers samplers;
  private final String method;
  private final Map<Integer, Double> given;
  private final Supplier<RowGenerator> generator;

  public SamplingPlan(Model model, Samplers samplers) {
    this(model, samplers, Samplers.AUTO, Map.of());
  }

  private SamplingPlan(Model model, Samplers samplers, String method, Map<Integer, Double> given) {
    this.model = model;
    this.samplers = samplers;
    this.method = method;
    this.given = Map.copyOf(given);
    this.generator = Suppliers.memoize(() -> PluginCalls.guard(model.term(), this::compile));
  }

  public Simulation seeded(long seed) {
    return new CopulaSimulation(this, seed);
  }

  int dimension() {
    return model.dimension();
  }

  RowGenerator generator() {
    return generator.get();
  }

  SamplingPlan using(String name) {
    SamplingPlan plan = new SamplingPlan(model, samplers, name.toLowerCase(Locale.ROOT), given);
    plan.generator();
    return plan;
  }

  SamplingPlan given(int variable, double value) {
    Variables.require(variable, dimension());
    Map<Integer, Double> more = new HashMap<>(given);
    if (more.put(variable, value) != null) {
      throw new CopulaException("variable " + (variable + 1) + " is given twice");
    } else if (!(value > 0 && value < 1)) {
      throw new CopulaException(
          "the given value of variable "
              + (variable + 1)
              + " must lie strictly between 0 and 1,"
              + " but is "
              + value);
    }
    return new SamplingPlan(model, samplers, method, more);
  }

  SamplingPlan quasiRandom() {
    throw new CopulaException("quasi-random sampling is not available");
  }

  private RowGenerator compile() {
    RecordedNoise noise = new RecordedNoise();
    Samplers.Draw draw =
        given.isEmpty()
            ? samplers.draw(model, method, noise)
            : new Samplers.Draw(
                "conditional", ConditionalSampler.drawGiven(model.formula(), given, noise));
    return new RowGenerator(model, draw.method(), noise.compile(draw.row()));
  }
}
