package org.copula4j.engine.model.sampling;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;

/** How a model's rows are drawn; the formula is compiled on first use and serves every seed. */
public final class SamplingPlan {
  private final Model model;
  private final Samplers samplers;
  private final String method;
  private final Map<Integer, Double> given;
  private final boolean quasi;
  private final Supplier<RowGenerator> generator;

  public SamplingPlan(Model model, Samplers samplers) {
    this(model, samplers, Samplers.AUTO, Map.of(), /* quasi= */ false);
  }

  private SamplingPlan(
      Model model, Samplers samplers, String method, Map<Integer, Double> given, boolean quasi) {
    this.model = model;
    this.samplers = samplers;
    this.method = method;
    this.given = Map.copyOf(given);
    this.quasi = quasi;
    this.generator = Suppliers.memoize(() -> PluginCalls.guard(model.term(), this::compile));
  }

  public Simulation seeded(long seed) {
    return new CopulaSimulation(this, seed);
  }

  /** Returns the draws and costly kernel calls in one row, by name. */
  public Map<String, Integer> kernelCalls() {
    return generator().kernelCalls();
  }

  int dimension() {
    return model.dimension();
  }

  RowGenerator generator() {
    return generator.get();
  }

  SamplingPlan using(String name) {
    SamplingPlan plan =
        new SamplingPlan(model, samplers, name.toLowerCase(Locale.ROOT), given, quasi);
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
    return new SamplingPlan(model, samplers, method, more, quasi);
  }

  SamplingPlan quasiRandom() {
    return new SamplingPlan(model, samplers, method, given, /* quasi= */ true);
  }

  private RowGenerator compile() {
    RecordedNoise noise = new RecordedNoise(quasi);
    // One coordinate per variable suits Sobol's points best, and a pair can afford the search.
    boolean invert = quasi && dimension() == 2 && method.equals(Samplers.AUTO);
    Samplers.Draw draw =
        given.isEmpty()
            ? samplers.draw(model, invert ? ConditionalSampler.NAME : method, noise)
            : samplers.drawGiven(model, method, given, noise);
    RowFormula source = noise.compile(draw.row());
    boolean longChain =
        draw.method().equals(ConditionalSampler.NAME) && Rosenblatt.isLongChain(source.program());
    return new RowGenerator(
        model,
        draw.method(),
        source,
        block -> longChain && ConditionalSampler.leadsBack(model.formula(), given.keySet(), block));
  }
}
