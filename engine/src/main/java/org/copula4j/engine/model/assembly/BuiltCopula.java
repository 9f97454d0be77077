package org.copula4j.engine.model.assembly;

import com.google.common.base.Suppliers;
import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Density;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Probabilities;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.sampling.SamplingPlan;
import org.copula4j.engine.model.transform.copula.MarginTransformation;
import org.copula4j.spi.Term;
import org.jspecify.annotations.Nullable;

/** A model that is known to be a copula, with its evaluators, each compiled on first use. */
public final class BuiltCopula implements Copula {
  private final Assembler assembler;
  private final Model model;
  private final Validity validity;
  private final Probabilities probabilities;
  private final Density density;
  private final Likelihood likelihood;
  private final Rosenblatt rosenblatt;
  private final SamplingPlan sampling;
  private final Supplier<Boolean> hasDensity;

  public BuiltCopula(Assembler assembler, Model model, Validity validity) {
    this.assembler = assembler;
    this.model = model;
    this.validity = validity;
    this.probabilities = new Probabilities(model);
    this.density = new Density(model);
    this.likelihood = Likelihood.of(density);
    this.rosenblatt = new Rosenblatt(model);
    this.sampling = new SamplingPlan(model, assembler.samplers());
    this.hasDensity = Suppliers.memoize(() -> Measures.hasDensity(model));
  }

  /** Returns the engine's side of a copula that a user passes in. */
  public static BuiltCopula of(Copula copula) {
    if (copula instanceof BuiltCopula built) {
      return built;
    }
    throw new CopulaException(
        "a "
            + copula.getClass().getName()
            + " was not built by the engine; add a family as a plugin");
  }

  public Assembler assembler() {
    return assembler;
  }

  public Model model() {
    return model;
  }

  @Override
  public int dimension() {
    return model.dimension();
  }

  @Override
  public Validity validity() {
    return validity;
  }

  @Override
  public Estimate cdfEstimate(double... u) {
    return probabilities.cdf(u);
  }

  @Override
  public double survival(double... u) {
    return Probabilities.sure(probabilities.survival(u));
  }

  @Override
  public double logDensity(double... u) {
    requireDensity();
    return density.logAt(u);
  }

  @Override
  public double[] logDensities(Sample points, Execution execution) {
    requireDensity();
    return likelihood.each(points, execution);
  }

  @Override
  public double logLikelihood(Sample points, Execution execution) {
    requireDensity();
    return likelihood.sum(points, execution);
  }

  @Override
  public double[] rosenblatt(double... u) {
    return rosenblatt.forward(u);
  }

  @Override
  public Sample rosenblatt(Sample points, Execution execution) {
    return rosenblatt.forward(points, execution);
  }

  @Override
  public Sample inverseRosenblatt(Sample points, Execution execution) {
    return rosenblatt.inverse(points, execution);
  }

  @Override
  public double[] inverseRosenblatt(double... z) {
    return rosenblatt.inverse(z);
  }

  @Override
  public Copula margin(int... variables) {
    Arrays.stream(variables).forEach(variable -> Variables.require(variable, dimension()));
    Term<?> margin =
        Term.of(
            new MarginTransformation(),
            model.term(),
            Arrays.stream(variables).map(i -> i + 1).toArray());
    return assembler.build(margin, variables.length);
  }

  @Override
  public double measure(Measure measure, int first, int second) {
    Variables.require(first, dimension());
    Variables.require(second, dimension());
    return first == second
        ? 1
        : PluginCalls.guard(model.term(), () -> Measures.of(model, measure, first, second));
  }

  @Override
  public double singularMass() {
    return Measures.singularMass(model);
  }

  @Override
  public Simulation simulation(long seed) {
    return sampling.seeded(seed);
  }

  /** Refuses a copula that has a singular part. */
  public void requireDensity() {
    if (!hasDensity.get()) {
      throw new CopulaException(
          model
              + " has a singular part, so it has no density or likelihood; its cdf, conditionals"
              + " and samples are available");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BuiltCopula copula
        && dimension() == copula.dimension()
        && model.term().equals(copula.model.term());
  }

  @Override
  public int hashCode() {
    return 31 * model.term().hashCode() + dimension();
  }

  @Override
  public String toString() {
    return ModelText.print(model.term(), dimension());
  }

  private Object writeReplace() throws NotSerializableException {
    return SerialForm.replacing(this);
  }
}
