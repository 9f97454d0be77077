package org.copula4j.engine.model.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.language.ModelParser;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.registry.Registry;
import org.copula4j.engine.model.sampling.Samplers;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.Templates;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/** Turns terms into models by calling their plugins. Immutable. */
public final class Assembler {
  private final Registry registry;
  private final Samplers samplers;
  private final Templates templates = new Templates();

  public Assembler(Registry registry) {
    this.registry = registry;
    this.samplers = new Samplers(registry.samplers());
  }

  public Registry registry() {
    return registry;
  }

  public Samplers samplers() {
    return samplers;
  }

  public ModelText parse(String text) {
    return ModelParser.parse(text, registry.definitions());
  }

  /** Returns the copula, or refuses a model that is none. */
  public BuiltCopula build(Term<?> term, int dimension) {
    Model model = assemble(term, dimension);
    Validity validity = Validator.check(model);
    if (!validity.isValid()) {
      throw new CopulaException(
          model + " is not a copula in dimension " + dimension + ": " + validity.reason());
    }
    return new BuiltCopula(this, model, validity);
  }

  /** Returns the model without asking whether it is a copula. */
  public Model assemble(Term<?> term, int dimension) {
    if (dimension < 2 || dimension > ModelText.MAX_DIMENSION) {
      throw new CopulaException(
          "the dimension must be from 2 to " + ModelText.MAX_DIMENSION + ", but is " + dimension);
    }
    requireDimension(term, ModelText.fixedDimension(term).orElse(dimension), dimension);
    Model model = assemblePart(term, dimension);
    // A formula of a fixed dimension may instead explain itself through its validity.
    if (model.dimension() != dimension) {
      Optional<Validity> stated =
          PluginCalls.guard(term, () -> model.dependence().validity(dimension));
      if (stated.isPresent() && !stated.get().isValid()) {
        return new Model(model.term(), new Misfit(dimension, stated.get()), dimension, List.of());
      }
    }
    requireDimension(term, model.dimension(), dimension);
    return model;
  }

  /** Returns the intervals that a model's outermost call offers for its description. */
  public Map<String, Interval> ranges(Model model) {
    Term<?> term = model.term();
    return PluginCalls.guard(
        term, () -> term.definition().ranges(new TermArguments(this, term, model.dimension())));
  }

  /** Assembles a branch of a tree, which covers only some of the variables. */
  Model assemblePart(Term<?> term, int dimension) {
    return PluginCalls.guard(
        term, () -> create(StrengthSolver.resolve(this, term, dimension), dimension));
  }

  private Model create(Term<?> term, int dimension) {
    TermArguments arguments = new TermArguments(this, term, dimension);
    Regime regime = new Regime();
    Dependence dependence;
    if (term.definition() instanceof CopulaFamily family) {
      dependence = regime.watch(() -> family.create(arguments));
    } else if (term.definition() instanceof Transformation transformation) {
      Optional<Term<? extends Dependence>> simpler =
          Regime.unwatched(() -> transformation.simplify(arguments));
      if (simpler.isPresent()) {
        return assemble(simpler.get(), dimension);
      }
      dependence = regime.watch(() -> transformation.apply(arguments));
    } else {
      throw new CopulaException(
          term.definition().name()
              + " is a map or a shape, not a model; pass it to a model that takes one");
    }
    return new Model(
        arguments.resolvedTerm(),
        dependence,
        dimension,
        arguments.operands(),
        regime,
        Optional.of(templates));
  }

  private static void requireDimension(Term<?> term, int actual, int wanted) {
    if (actual != wanted) {
      throw new CopulaException(
          Model.abbreviate(term)
              + " has dimension "
              + actual
              + ", but dimension "
              + wanted
              + " is needed");
    }
  }

  /** Stands for a model that does not exist in the dimension asked for. */
  private record Misfit(int dimension, Validity refutation) implements CopulaFormula {
    @Override
    public Real cdf(List<Real> u) {
      throw new CopulaException(refutation.reason());
    }

    @Override
    public Optional<Validity> validity(int d) {
      return Optional.of(refutation);
    }
  }
}
